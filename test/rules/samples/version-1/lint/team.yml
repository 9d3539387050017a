x-common: &common { files: [app/**] }
description: Every key that a rule file gained with version 1 of the project file
include: [{ from: shared.yml, only: [old], except: old/other }]
severities: { old: error }
rules:
  - <<: *common
    id: no-nap
    pattern: nap($$$)
    query: in-job
    examples: [{ before: class AJob; nap; end, path: app/a.rb }]
---
rules:
  - { id: no-print, pattern: "def show($$$); $$$; end" }
