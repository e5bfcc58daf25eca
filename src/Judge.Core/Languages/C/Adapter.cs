using System.Text.RegularExpressions;

namespace Judge.Core.Languages.C;

/// <summary>
/// Writes the code that calls a C or C++ function. It follows the solution in one translation unit, so the compiler
/// checks the types. The linker starts it in place of <c>main</c>, so the solution may keep its own.
/// </summary>
internal static partial class Adapter
{
    public static string Write(FunctionForm form, string solutionFile, bool isCpp)
    {
        var (function, parameters) = (form.Signature.Function, form.Signature.Parameters);
        var call = $"{function.Name}({string.Join(", ", parameters.Select(Variable))})";
        var linkage = isCpp ? "extern \"C\" " : "";
        var assert = isCpp ? "static_assert" : "_Static_assert";
        var code = $$"""
            {{linkage}}void __judge_begin(void);
            {{linkage}}int __judge_read_int(void);
            {{linkage}}long long __judge_read_long(void);
            {{linkage}}double __judge_read_double(void);
            {{linkage}}char __judge_read_char(void);
            {{linkage}}void *__judge_allocate(int, int);
            {{linkage}}void __judge_write_long(long long);
            {{linkage}}void __judge_write_double(double);
            {{linkage}}void __judge_write_text(const char *);
            {{linkage}}void __judge_end(void);
            {{linkage}}int __wrap_main(void) {
            __judge_begin();
            {{string.Concat(parameters.Select(parameter => ReadArgument(form, parameter)))}}
            {{assert}}(sizeof({{call}}) == sizeof({{Storage(function)}}), "");
            {{(IsPointer(function) ? "const " : "")}}{{Storage(function)}} __judge_result = {{call}};
            {{Print("__judge_result", form.ValueType(function), IsPointer(function), 0)}}
            __judge_end();
            return 0;
            }
            """;
        code = !isCpp
            ? Word().Replace(code, word => word.Value == "bool" ? "_Bool" : word.Value)
            : code;

        // Contestants define macros of any name, even `int`.
        var words = Word().Matches(code).Select(match => match.Value).Distinct()
            .Where(word => word != function.Name && word[0] != '_');
        string[] checks = !isCpp
            ? ["incompatible-pointer-types", "int-conversion", "implicit-function-declaration"]
            : [];
        return $"#include \"{solutionFile}\"\n"
            + string.Concat(words.Select(word => $"#undef {word}\n"))
            + string.Concat(checks.Select(check => $"#pragma GCC diagnostic error \"-W{check}\"\n"))
            + code + "\n";
    }

    [GeneratedRegex(@"\b[A-Za-z_]\w*")]
    private static partial Regex Word();

    private static string Variable(Declaration parameter) => "__judge_argument_" + parameter.Name;

    private static bool IsPointer(Declaration declaration) => declaration.Type.EndsWith('*');

    private static string Storage(Declaration declaration) =>
        declaration.Type.Replace("const ", "", StringComparison.Ordinal).TrimEnd('&');

    private static string ReadArgument(FunctionForm form, Declaration parameter) =>
        $"{Storage(parameter)} {Variable(parameter)}; "
        + $"{Read(Variable(parameter), form.ValueType(parameter), IsPointer(parameter), 0)}\n";

    private static string Read(string target, string type, bool isPointer, int depth)
    {
        if (type is not ("string" or [.., ']']))
        {
            return $"{target} = __judge_read_{(type == "bool" ? "char" : type)}();";
        }

        var (count, index) = ($"__judge_count{depth}", $"__judge_index{depth}");
        var allocate = isPointer
            ? $"{target} = (__typeof__({target}))__judge_allocate({count}, sizeof *{target});"
            : $"{target}.resize({count});";
        return $"{{ int {count} = __judge_read_int(); {allocate} for (int {index} = 0; {index} < {count}; {index}++) "
            + $"{Read($"{target}[{index}]", type == "string" ? "char" : type[..^2], isPointer, depth + 1)} }}";
    }

    private static string Print(string value, string type, bool isPointer, int depth)
    {
        var index = $"__judge_index{depth}";
        return type switch
        {
            "string" => $"__judge_write_text({value}{(isPointer ? "" : ".c_str()")});",
            "double" => $"__judge_write_double({value});",
            [.. var element, '[', ']'] => $"for (unsigned long {index} = 0; {index} < {value}.size(); {index}++) {{ "
                + $"if ({index}) __judge_write_text(\"{(element.EndsWith(']') ? "\\012" : " ")}\"); "
                + $"{Print($"{value}[{index}]", element, isPointer, depth + 1)} }}",
            _ => $"__judge_write_long({value});",
        };
    }
}
