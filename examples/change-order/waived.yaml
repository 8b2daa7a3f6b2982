waivers:
  - joint: drum
    rule: hub-diameter
    value: 110 mm
    limit: 115.7 mm
    reason: Stress analysis of the hub, report 42
    approver: Chief engineer
    expires: 2099-12-31
