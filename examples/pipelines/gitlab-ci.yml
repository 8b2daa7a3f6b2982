# For .gitlab-ci.yml of the repository that holds the designs.
joints:
  image: golang:1.26
  variables:
    GIT_DEPTH: 0
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - go install github.com/clampcheck/clampcheck/cmd/clampcheck@latest
    - >-
      clampcheck check drives --strict --baseline-ref "$CI_MERGE_REQUEST_DIFF_BASE_SHA"
      --output gitlab=reports/quality.json --output junit=reports/junit.xml --output html=reports/calculation.html
  artifacts:
    when: always
    paths: [reports/calculation.html]
    reports:
      codequality: reports/quality.json
      junit: reports/junit.xml
