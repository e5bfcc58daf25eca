# yaml-language-server: $schema=../docs/schemas/plan.schema.json
seed: 1
tests:
  - name: sample
    subtasks: [1, 2]
    input: abbbcc
  - name: one-letter
    subtasks: [1, 2]
    input: z
  - name: run-at-the-start
    subtasks: [1, 2]
    input: aaabb
  - name: run-at-the-end
    subtasks: [1, 2]
    input: abbccc
  - name: two-letters
    subtasks: [1, 2]
    family: random
    with: { length: 100, letters: 2 }
    count: 3
  - name: longest-mixed
    subtasks: [2]
    family: random
    with: { length: 100_000 }
  - name: longest-one-run
    subtasks: [2]
    family: random
    with: { length: 100_000, letters: 1 }
