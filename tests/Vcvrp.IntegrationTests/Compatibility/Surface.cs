namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>
/// What users' programs rely on, as one fact a line. A released line must stay, and more may be added. The exception is a line
/// "OWNER requires INPUT": it may go, and it may be added only where the line "OWNER" is new too.
/// </summary>
internal static class Surface
{
    private const string Requires = " requires ";

    public static string Requirement(string owner, string input) => owner + Requires + input;

    public static List<string> Breaks(IReadOnlyCollection<string> released, IReadOnlyCollection<string> today) =>
    [
        .. released.Except(today).Where(line => OwnerOf(line) is null).Select(line => $"Gone: {line}"),
        .. today.Except(released).Where(line => OwnerOf(line) is { } owner && released.Contains(owner)).Select(line => $"New: {line}"),
    ];

    /// <summary>With VCVRP_RELEASE_SURFACE=1, a surface that breaks nothing then becomes the released one.</summary>
    public static void AssertKeeps(string name, IEnumerable<string> lines)
    {
        var path = TestEnvironment.InRepository($"tests/Released/surface/{name}.txt");
        var today = lines.Distinct().Order(StringComparer.Ordinal).ToList();
        var breaks = Breaks(File.ReadAllLines(path), today);
        Assert.True(breaks.Count == 0, $"This breaks what was released, which {path} lists:\n{string.Join('\n', breaks)}");
        if (Environment.GetEnvironmentVariable("VCVRP_RELEASE_SURFACE") == "1")
        {
            File.WriteAllText(path, string.Join('\n', today) + "\n");
        }
    }

    private static string? OwnerOf(string line) => line.Split(Requires) is [var owner, _] ? owner : null;
}
