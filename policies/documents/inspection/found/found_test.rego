# METADATA
# description: What the tests of audits share.
package documents.inspection.found_test

import data.lib.sample_test as sample

# METADATA
# description: A sample joint in an audit, whose design is another sample with these facts.
against(joint, design, facts) := object.union(sample.audited(joint), {"design": sample.input_of(design, facts)})
