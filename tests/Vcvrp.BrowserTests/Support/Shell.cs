using System.Diagnostics;

namespace Vcvrp.BrowserTests.Support;

/// <summary>One bash session in a scratch folder, where <c>vcvrp</c> is the real program, with no servers and a free port.</summary>
internal sealed class Shell : IAsyncDisposable
{
    private const string EndOfOutput = "-- end of output --";
    private const string Failure = "-- a command failed --";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("vcvrp-shell-");
    private readonly Process bash;

    public Shell()
    {
        bash = Process.Start(new ProcessStartInfo("bash")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            WorkingDirectory = folder.FullName,
            Environment =
            {
                ["PROGRAM"] = Path.Combine(AppContext.BaseDirectory, "vcvrp.dll"),
                ["ASPNETCORE_URLS"] = "http://127.0.0.1:0",
                ["ConnectionStrings__Postgres"] = "",
                ["ConnectionStrings__RabbitMq"] = "",
                ["Vcvrp__ApiKey"] = "",
            },
        })!;
        bash.StandardInput.WriteLine("""exec 2>&1; vcvrp() { dotnet "$PROGRAM" "$@"; }""");
        bash.StandardInput.WriteLine($"trap 'echo {Failure}' ERR");
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Returns the lines that the commands print, and fails if one of the commands does.</summary>
    public async Task<List<string>> RunAsync(string commands)
    {
        await bash.StandardInput.WriteLineAsync($"{commands}\necho '{EndOfOutput}'");
        using var timeout = new CancellationTokenSource(TestWorker.Patience);
        List<string> lines = [];
        while (await bash.StandardOutput.ReadLineAsync(timeout.Token) is var line and not EndOfOutput)
        {
            Assert.True(line is not (null or Failure), string.Join('\n', [commands, .. lines]));
            lines.Add(line);
        }

        return lines;
    }

    public async ValueTask DisposeAsync()
    {
        bash.Kill(entireProcessTree: true);
        await bash.WaitForExitAsync();
        bash.Dispose();
        folder.Delete(recursive: true);
    }
}
