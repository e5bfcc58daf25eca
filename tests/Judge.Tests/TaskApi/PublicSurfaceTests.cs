using System.Reflection;

namespace Judge.Tests.TaskApi;

/// <summary>
/// Tasks are written against Judge.Sdk's public types. Lines may be added to the list, and none may go.
/// </summary>
public sealed class PublicSurfaceTests
{
    [Fact]
    public void The_public_members_of_the_sdk_are_those_of_the_committed_list()
    {
        const BindingFlags declared =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var members =
            from type in typeof(Sdk.IChecker).Assembly.GetExportedTypes()
            from member in type.GetMembers(declared).OfType<MethodBase>()
            select $"{type.Name}: {member} "
                + $"[{string.Join(", ", member.GetParameters().Select(parameter => parameter.Name))}]";

        members.Order(StringComparer.Ordinal)
            .ShouldBe(File.ReadAllLines(Checkout.PathOf("tests/Judge.Tests/TaskApi/public-members.txt")));
    }

    [Theory]
    [InlineData("Judge.Core")]
    [InlineData("Judge.Cli")]
    [InlineData("Judge.Compiler")]
    [InlineData("Judge.Runner")]
    public void Nothing_else_is_public(string assembly) => Assembly.Load(assembly).GetExportedTypes().ShouldBeEmpty();
}
