using Judge.Core.Languages.C;

namespace Judge.Tests.Languages;

public sealed class GccErrorsTests
{
    [Fact]
    public void Every_error_of_a_template_is_at_its_use_and_one_of_a_header_at_its_include()
    {
        const string output = """
            In file included from source/my.cpp:1:
            /usr/include/a.h:5:1: error: in a header
            /usr/include/b.h: In instantiation of 'class B':
            source/my.cpp:4:34:   required from here
            /usr/include/b.h:7:2: error: in a template
            In file included from /usr/include/b.h:3,
                             from source/my.cpp:1:
            /usr/include/c.h:9:3: error: in the same template
            In file included from source/my.cpp:8:
            /usr/include/d.h:2:1: error: in a later header
            """;

        GccErrors.InSolution(output, "adapter.cpp").Select(error => error.Line).ShouldBe([1, 4, 4, 8]);
    }
}
