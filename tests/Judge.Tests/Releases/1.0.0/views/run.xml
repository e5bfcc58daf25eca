<?xml version="1.0" encoding="utf-8"?>
<testsuites name="Longest Run" tests="8" failures="5" errors="0" time="0.062">
  <testsuite name="solutions/accepted/one-pass.cs" tests="2" failures="0" errors="0" time="0.014" skipped="0" timestamp="2026-12-22T03:06:38">
    <properties>
      <property name="run" value="1madve6yx7zg" />
      <property name="sandbox" value="landlock+seccomp" />
      <property name="score" value="100/100" />
    </properties>
    <testcase classname="solutions/accepted/one-pass.cs" name="subtask 1" time="0.006" />
    <testcase classname="solutions/accepted/one-pass.cs" name="subtask 2" time="0.008" />
  </testsuite>
  <testsuite name="solutions/partial/short-counter.cs" tests="2" failures="1" errors="0" time="0.032" skipped="0" timestamp="2026-12-22T03:06:38">
    <properties>
      <property name="run" value="1madve6yx7zg" />
      <property name="sandbox" value="landlock+seccomp" />
      <property name="score" value="40/100" />
    </properties>
    <testcase classname="solutions/partial/short-counter.cs" name="subtask 1" time="0.013" />
    <testcase classname="solutions/partial/short-counter.cs" name="subtask 2" time="0.019">
      <failure type="WA" message="Wrong answer on 09-longest-one-run">Wrong answer on 09-longest-one-run: the output differs from the answer.
expected: 100000
got: 32767</failure>
    </testcase>
  </testsuite>
  <testsuite name="solutions/wrong/forgets-last-run.cs" tests="2" failures="2" errors="0" time="0.016" skipped="0" timestamp="2026-12-22T03:06:38">
    <properties>
      <property name="run" value="1madve6yx7zg" />
      <property name="sandbox" value="landlock+seccomp" />
      <property name="score" value="0/100" />
    </properties>
    <testcase classname="solutions/wrong/forgets-last-run.cs" name="subtask 1" time="0.008">
      <failure type="WA" message="Wrong answer on 04-run-at-the-end">Wrong answer on 04-run-at-the-end: the output differs from the answer.
expected: 3
got: 2
input:
abbccc</failure>
    </testcase>
    <testcase classname="solutions/wrong/forgets-last-run.cs" name="subtask 2" time="0.008">
      <failure type="WA" message="Wrong answer on 04-run-at-the-end">Wrong answer on 04-run-at-the-end: the output differs from the answer.
expected: 3
got: 2
input:
abbccc</failure>
    </testcase>
  </testsuite>
  <testsuite name="=b, č.cs" tests="2" failures="2" errors="0" time="0" skipped="0" timestamp="2026-12-22T03:06:38">
    <properties>
      <property name="run" value="1madve6yx7zg" />
      <property name="sandbox" value="landlock+seccomp" />
      <property name="score" value="0/100" />
    </properties>
    <testcase classname="=b, č.cs" name="subtask 1" time="0">
      <failure type="CE" message="Compilation error">=b, č.cs(1,43): error CS0103: The name 'wrod' does not exist in the current context</failure>
    </testcase>
    <testcase classname="=b, č.cs" name="subtask 2" time="0">
      <failure type="CE" message="Compilation error">=b, č.cs(1,43): error CS0103: The name 'wrod' does not exist in the current context</failure>
    </testcase>
  </testsuite>
</testsuites>
