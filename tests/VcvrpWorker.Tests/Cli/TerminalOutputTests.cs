using System.Diagnostics;
using System.Net.Http.Json;

namespace VcvrpWorker.Tests.Cli;

public sealed class TerminalOutputTests : IDisposable
{
    private const string Order = "S\u001b[2J\u009b31m\a1";

    private readonly Terminal terminal = new();

    public TerminalOutputTests()
    {
        terminal.Write("orders.csv", $"Order,Dealer,Model,Qty\n{Order},A,Van,1");
        terminal.Write("site.json", SampleFiles.SiteJson);
    }

    [Theory]
    [InlineData("--format csv", "S [2J 31m 1,A,Málaga")]
    [InlineData("--format json", "S\\u001B[2J\\u009B31m\\u00071")]
    [InlineData("--format geojson", "FeatureCollection")]
    [InlineData("--out \"$(printf 'a\\033b.json')\"", "Wrote a b.json")]
    public async Task Solve_OnARealTerminal_WritesNoEscapeCode(string options, string words)
    {
        using var script = OnATerminal($"solve orders.csv --site site.json {options}");

        var screen = await script.StandardOutput.ReadToEndAsync();
        await script.WaitForExitAsync();

        Assert.Equal(0, script.ExitCode);
        Assert.Contains("Ctrl-C keeps it", screen, StringComparison.Ordinal);
        Assert.Contains(words, screen, StringComparison.Ordinal);
        Assert.DoesNotContain(screen, character => character is not ('\r' or '\n') && (char.IsControl(character) || character == '\uFEFF'));
    }

    [Fact]
    public async Task Run_OnARealTerminal_LogsAWavesNameWithNoEscapeCode()
    {
        using var script = OnATerminal("run --urls http://127.0.0.1:0");
        try
        {
            var address = (await LineWithAsync("Now listening on")).Split(' ')[^1];
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            var batch = Examples.Paper with { BatchId = Order, Options = new() { Algorithm = Algorithm.DpmMst } };
            await client.PostAsJsonAsync($"{address}/api/batches", batch, ContractJson.Default.PlanRequest);

            Assert.Matches(@"^\P{Cc}+wave S \[2J 31m 1 \P{Cc}+$", await LineWithAsync("Saved version"));
        }
        finally
        {
            script.Kill(entireProcessTree: true);
            await script.WaitForExitAsync();
        }

        async Task<string> LineWithAsync(string words)
        {
            while (await script.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromSeconds(90)) is { } line)
            {
                if (line.Contains(words, StringComparison.Ordinal))
                {
                    return line;
                }
            }

            throw new EndOfStreamException($"The worker ended before it logged '{words}'.");
        }
    }

    [Fact]
    public async Task Solve_CsvToAFile_KeepsTheIdAsItIs()
    {
        var path = terminal.PathOf("plan.csv");

        await Terminal.RunAsync("solve", terminal.PathOf("orders.csv"), "--site", terminal.PathOf("site.json"), "--out", path);

        Assert.Contains(Order, await File.ReadAllTextAsync(path), StringComparison.Ordinal);
    }

    public void Dispose() => terminal.Dispose();

    /// <summary>The script command gives the program a pseudo-terminal for all three streams.</summary>
    private Process OnATerminal(string arguments)
    {
        var command = $"dotnet '{Path.Combine(AppContext.BaseDirectory, "vcvrp.dll")}' {arguments}";
        return Process.Start(new ProcessStartInfo("script", ["--quiet", "--return", "--command", command, "/dev/null"])
        {
            WorkingDirectory = terminal.PathOf(""),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                ["TERM"] = "xterm",
                ["Vcvrp__DataDirectory"] = terminal.PathOf("data"),
                ["Vcvrp__ApiKey"] = "",
                ["ConnectionStrings__Postgres"] = "",
                ["ConnectionStrings__RabbitMq"] = "",
            },
        })!;
    }
}
