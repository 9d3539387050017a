ruby: "3.3"
rules: [lint, hash-labels]
ignore: [vendor]
width: 100
baseline: baseline.json
names:
  - { calls: audited, on: $$$, args: "$N, $$$", unless: "$_, as: $_", withoutBlock: true, refers: $N, kind: method, of: instances }
  - { calls: setting, defines: $N $N= }
