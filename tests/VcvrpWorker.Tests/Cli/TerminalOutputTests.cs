using System.Diagnostics;
using VcvrpWorker.Tests.Files;

namespace VcvrpWorker.Tests.Cli;

public sealed class TerminalOutputTests : IDisposable
{
    private const string Order = "S\u001b[2J\u009b31m\a1";

    private readonly Terminal terminal = new();

    public TerminalOutputTests()
    {
        terminal.Write("orders.csv", $"Order,Dealer,Model,Qty\n{Order},A,Van,1");
        terminal.Write("site.json", Samples.SiteJson);
    }

    [Theory]
    [InlineData("--format csv", "S [2J 31m 1,A,Málaga")]
    [InlineData("--format json", "S\\u001B[2J\\u009B31m\\u00071")]
    [InlineData("--format geojson", "FeatureCollection")]
    [InlineData("--out \"$(printf 'a\\033b.json')\"", "Wrote a b.json")]
    public async Task Solve_OnARealTerminal_WritesNoEscapeCode(string options, string words)
    {
        // The script command gives the program a pseudo-terminal for all three streams.
        var command = $"dotnet '{Path.Combine(AppContext.BaseDirectory, "vcvrp.dll")}' solve orders.csv --site site.json {options}";
        using var script = Process.Start(new ProcessStartInfo("script", ["--quiet", "--return", "--command", command, "/dev/null"])
        {
            WorkingDirectory = terminal.PathOf(""),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["TERM"] = "xterm" },
        })!;

        var screen = await script.StandardOutput.ReadToEndAsync();
        await script.WaitForExitAsync();

        Assert.Equal(0, script.ExitCode);
        Assert.Contains("Ctrl-C keeps it", screen, StringComparison.Ordinal);
        Assert.Contains(words, screen, StringComparison.Ordinal);
        Assert.DoesNotContain(screen, character => character is not ('\r' or '\n') && (char.IsControl(character) || character == '\uFEFF'));
    }

    [Fact]
    public async Task Solve_CsvToAFile_KeepsTheIdAsItIs()
    {
        var path = terminal.PathOf("plan.csv");

        await Terminal.RunAsync("solve", terminal.PathOf("orders.csv"), "--site", terminal.PathOf("site.json"), "--out", path);

        Assert.Contains(Order, await File.ReadAllTextAsync(path), StringComparison.Ordinal);
    }

    public void Dispose() => terminal.Dispose();
}
