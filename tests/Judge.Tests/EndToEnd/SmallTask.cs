namespace Judge.Tests.EndToEnd;

/// <summary>
/// The roller coaster's real code with a plan of a few tests: quick to judge on, and free to be changed.
/// </summary>
internal static class SmallTask
{
    private const string Plan = """
        seed: 1
        tests:
          - name: sample
            subtasks: [1, 2, 3, 4]
            file: sample.in
          - name: free
            subtasks: [1, 2, 3, 4]
            input: |
              2
              1 5
              5 9
          - name: random
            subtasks: [2, 4]
            family: random
            with: { n: 12, max: 1000 }
            count: 2

        """;

    public static TempFolder Create()
    {
        var task = new TempFolder();
        string[] files =
        [
            .. Directory.GetFiles(Checkout.PathOf("problem"), "*", SearchOption.AllDirectories),
            .. Directory.GetFiles(Checkout.PathOf("checker")),
            Checkout.PathOf("solutions/accepted/balance.cs"),
            Checkout.PathOf("testdata/sample.in"),
        ];
        Array.ForEach(files, file => task.Write(Path.GetRelativePath(Checkout.Root, file), File.ReadAllBytes(file)));
        task.Write("testdata/plan.yaml", Plan);
        return task;
    }
}
