queries:
  in-job: { inside: { pattern: class $C; $$$; end, where: { C: Job$ } } }
rules:
  - { id: old/wait, pattern: wait($$$) }
  - { id: old/other, pattern: other }
