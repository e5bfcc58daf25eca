<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <module name="LineLength"><property name="max" value="120" /></module>
  <module name="FileTabCharacter" />
  <module name="TreeWalker">
    <module name="AvoidStarImport" />
    <module name="UnusedImports" />
    <module name="ConstantName" />
    <module name="MemberName" />
    <module name="MethodName" />
    <module name="LocalVariableName" />
    <module name="ModifierOrder" />
    <module name="NeedBraces" />
    <module name="LeftCurly" />
    <module name="RightCurly" />
    <module name="WhitespaceAround" />
    <module name="EmptyCatchBlock" />
    <module name="FallThrough" />
    <module name="MissingSwitchDefault" />
    <module name="StringLiteralEquality" />
    <module name="SimplifyBooleanExpression" />
    <module name="FinalClass" />
  </module>
</module>
