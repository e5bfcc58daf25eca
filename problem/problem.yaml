# yaml-language-server: $schema=../docs/schemas/problem.schema.json
name: railroad
title: Roller Coaster Railroad

limits:
  time: 2s
  memory: 256MB
  # What `judge doctor` shows on the machine that these times were set for.
  yardstick: 65ms
  time_by_language:
    java: 3s
    python: 10s

# The solution whose outputs are the tests' answers.
reference: solutions/accepted/balance.cs

# The forms that a contestant's function may take. The grader supplies each parameter by its name.
function:
  csharp:
    - long plan_roller_coaster(int[] s, int[] t)
    - long plan_roller_coaster(int n, int[] s, int[] t)
  c:
    - long long plan_roller_coaster(int n, int* s, int* t)
  cpp:
    - long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)
  java:
    - long plan_roller_coaster(int[] s, int[] t)
    - long plan_roller_coaster(int n, int[] s, int[] t)
  python:
    - "def plan_roller_coaster(s: list[int], t: list[int]) -> int"
    - "def plan_roller_coaster(n: int, s: list[int], t: list[int]) -> int"

subtasks:
  - id: 1
    points: 11
    description: n ≤ 8
    validator_args: 8
  - id: 2
    points: 23
    description: n ≤ 16
    validator_args: 16
  - id: 3
    points: 30
    description: n ≤ 200,000, zero or not
    validator_args: 200000
    checker_args: zero_or_not
  - id: 4
    points: 36
    description: n ≤ 200,000
    validator_args: 200000

# Other judges cannot run the task's C# classes, so `judge export` takes these in their place, with the args above.
export:
  checker: { program: problem/export/checker.cpp, convention: kattis }
  validator: { program: problem/export/validator.cpp, convention: kattis }
