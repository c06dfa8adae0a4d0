using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>The real program, with the given settings and none of this process's.</summary>
internal sealed partial class VcvrpProcess : IAsyncDisposable
{
    private static readonly string[] SettingPrefixes = ["ConnectionStrings__", "Vcvrp__", "ASPNETCORE_", "OTEL_", "Logging__"];

    private readonly Process process;
    private readonly ConcurrentQueue<string> output = [];
    private readonly ConcurrentQueue<string> error = [];

    /// <param name="settings">As in the environment or, with colons, as in configuration.</param>
    /// <param name="arguments">None runs the worker, on a free port.</param>
    public VcvrpProcess(IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "vcvrp.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };
        foreach (var name in start.Environment.Keys.Where(
            name => SettingPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["ASPNETCORE_URLS"] = "http://127.0.0.1:0";
        foreach (var (name, value) in settings)
        {
            start.Environment[name.Replace(":", "__", StringComparison.Ordinal)] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => error.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    /// <summary>Standard output so far, which for the worker is its log.</summary>
    public string Output => string.Join('\n', output);

    public string Error => string.Join('\n', error);

    public static async Task<(int Status, string Output, string Error)> RunAsync(
        IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        await using var command = new VcvrpProcess(settings, arguments);
        return (await command.ExitAsync(), command.Output, command.Error);
    }

    public Task LogsAsync(string text) => Eventually.HoldsAsync(() =>
    {
        Assert.False(process.HasExited, $"The process ended before it logged '{text}':\n{Output}\n{Error}");
        return output.Any(line => line.Contains(text, StringComparison.Ordinal));
    });

    public async Task<HealthProbe> HealthAsync()
    {
        await LogsAsync("Now listening on");
        return new(new Uri(ListeningOn().Match(Output).Groups[1].Value));
    }

    public async Task ReadyAsync() => await (await HealthAsync()).BecomesReadyAsync();

    /// <summary>SIGTERM, and the exit status.</summary>
    public async Task<int> TerminateAsync(int signals = 1)
    {
        if (!process.HasExited)
        {
            // One command sends them all, or a late one could meet the program on its way out.
            var id = process.Id.ToString(CultureInfo.InvariantCulture);
            using var kill = Process.Start("kill", ["-TERM", .. Enumerable.Repeat(id, signals)]);
            await kill.WaitForExitAsync();
        }

        return await ExitAsync();
    }

    /// <summary>SIGKILL.</summary>
    public async Task KillAsync()
    {
        process.Kill();
        await ExitAsync();
    }

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }

    [GeneratedRegex("Now listening on: (http://[0-9.:]+)")]
    private static partial Regex ListeningOn();
}
