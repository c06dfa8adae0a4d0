using System.Diagnostics;

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>Servers that a test may kill, restart and configure, by way of tests/servers.</summary>
internal sealed class OwnServers : IAsyncDisposable
{
    private readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("vcvrp-servers-");

    /// <param name="brokerSettings">Lines of rabbitmq.conf.</param>
    public OwnServers(params string[] brokerSettings) =>
        File.WriteAllLines(Path.Combine(directory.FullName, "rabbitmq.extra.conf"), brokerSettings);

    public Task<string> PostgresAsync() => AddressAsync("VCVRP_TEST_POSTGRES=");

    public Task<string> BrokerAsync() => AddressAsync("VCVRP_TEST_RABBITMQ=");

    public Task<string> PgBouncerAsync() => AddressAsync("VCVRP_TEST_PGBOUNCER=");

    /// <summary>Adds a file to PostgreSQL's data directory, before its first start.</summary>
    public void GivePostgres(string name, params string[] lines) =>
        File.WriteAllLines(Path.Combine(directory.CreateSubdirectory("postgres.extra").FullName, name), lines);

    /// <summary>Starts this broker as another node of a running one's cluster.</summary>
    public async Task JoinAsync(OwnServers first)
    {
        await File.WriteAllTextAsync(Path.Combine(directory.FullName, "peer"), first.directory.FullName);
        await RunAsync("start", "rabbitmq");
        await RunAsync("join");
    }

    /// <summary>Such as <c>start</c>, <c>kill rabbitmq</c> or <c>ctl list_queues</c>.</summary>
    public async Task<string> RunAsync(params string[] command)
    {
        var start = new ProcessStartInfo(TestEnvironment.InRepository("tests/servers"), [directory.FullName, .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var script = Process.Start(start)!;
        var (output, error) = (script.StandardOutput.ReadToEndAsync(), script.StandardError.ReadToEndAsync());
        await script.WaitForExitAsync();
        Assert.True(script.ExitCode == 0, $"tests/servers {string.Join(' ', command)} failed: {await error}");
        return await output;
    }

    public async ValueTask DisposeAsync()
    {
        await RunAsync("kill");
        directory.Delete(recursive: true);
    }

    private async Task<string> AddressAsync(string prefix) =>
        (await RunAsync("env")).Split('\n').Single(line => line.StartsWith(prefix, StringComparison.Ordinal))[prefix.Length..];
}
