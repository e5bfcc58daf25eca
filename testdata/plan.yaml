# yaml-language-server: $schema=../docs/schemas/plan.schema.json
seed: 2016
tests:
  - name: sample
    subtasks: [1, 2, 3, 4]
    file: sample.in
  - name: two-parts
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 15
      6 9
  - name: free-8
    subtasks: [1, 2, 3, 4]
    family: free
    with: { n: 8, slack: 2, max: 12 }
    count: 5
  - name: loops-8
    subtasks: [1, 2, 3, 4]
    family: loops
    with: { n: 8, loops: 3 }
    count: 5
  - name: random-16
    subtasks: [2, 3, 4]
    family: random
    with: { n: 16, max: 10 }
    count: 5
  - name: full-free
    subtasks: [3, 4]
    family: free
    with: { n: 200_000 }
  - name: full-loops
    subtasks: [3, 4]
    family: loops
    with: { n: 200_000, loops: 50_000 }
  - name: full-distinct
    subtasks: [3, 4]
    family: distinct
    with: { n: 200_000 }
