# yaml-language-server: $schema=../docs/schemas/problem.schema.json
name: TASK-NAME
title: Longest Run

limits:
  time: 1s
  memory: 128MB
  time_by_language: { java: 2s, python: 5s }

# The solution whose outputs are the tests' answers.
reference: solutions/accepted/one-pass.cs

# The forms that a contestant's function may take. The grader supplies each parameter by its name.
function:
  csharp: int longest_run(string word)
  c: int longest_run(const char* word)
  cpp: int longest_run(std::string word)
  java: int longest_run(String word)
  python: "def longest_run(word: str) -> int"

subtasks:
  - id: 1
    points: 40
    description: up to 100 letters
  - id: 2
    points: 60
    description: up to 100,000 letters

# A Kattis package needs a right program in C, C++ or Python. Only `judge export` reads this.
export:
  solutions: [problem/export/accepted.c]
