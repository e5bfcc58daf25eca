namespace Judge.Core.Tasks;

internal enum Language
{
    CSharp,
    C,
    Cpp,
}
