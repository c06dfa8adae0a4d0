using Npgsql;

// The names of exchanges and queues are fixed, so tests that share a broker take turns.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>An empty database, a broker without queues and a client, with whatever the test starts on them. It ends them all.</summary>
internal sealed class Stack(TestDatabase database, AmqpClient client, string broker) : IAsyncDisposable
{
    public const string PostgresKey = "ConnectionStrings:Postgres";
    public const string BrokerKey = "ConnectionStrings:RabbitMq";

    private readonly List<IAsyncDisposable> workers = [];
    private readonly List<FaultyProxy> proxies = [];

    public TestDatabase Database => database;

    public AmqpClient Client => client;

    /// <summary>What the worker processes have written, for a test that fails.</summary>
    public string Logs => string.Join("\n\n", workers.OfType<VcvrpProcess>().Select(worker => worker.Output));

    /// <summary>For workers that are started from now on.</summary>
    public Dictionary<string, string?> Settings { get; } = new() { [PostgresKey] = database.ConnectionString, [BrokerKey] = broker };

    /// <summary>On the test command's servers, unless others are named.</summary>
    public static async Task<Stack> CreateAsync(bool subscribe = true, string? postgres = null, string? broker = null)
    {
        broker ??= TestEnvironment.RabbitMq;
        var client = await AmqpClient.ConnectAsync(broker);
        await client.ResetAsync();
        await client.SubscribeAsync(subscribe ? [AmqpClient.Plans, AmqpClient.Rejections] : []);
        return new(await TestDatabase.CreateAsync(postgres), client, broker);
    }

    public VcvrpProcess StartProcess()
    {
        var worker = new VcvrpProcess(Settings);
        workers.Add(worker);
        return worker;
    }

    public async Task<HostedWorker> StartHostedAsync(Action<PlanRequest, CancellationToken>? whileSolving = null, bool untilReady = true)
    {
        var worker = new HostedWorker(Settings, whileSolving);
        workers.Add(worker);
        await worker.StartAsync();
        await (untilReady ? worker.Health.BecomesReadyAsync() : Task.CompletedTask);
        return worker;
    }

    public FaultyProxy ProxyDatabase(Func<Stream, Task<Stream>>? handshake = null)
    {
        var address = new NpgsqlConnectionStringBuilder(Settings[PostgresKey]);
        proxies.Add(new FaultyProxy(address.Host!, address.Port) { Handshake = handshake ?? Task.FromResult });
        (address.Host, address.Port) = ("127.0.0.1", proxies[^1].Port);
        Settings[PostgresKey] = address.ConnectionString;
        return proxies[^1];
    }

    public FaultyProxy ProxyBroker(Func<Stream, Task<Stream>>? handshake = null)
    {
        var address = new UriBuilder(Settings[BrokerKey]!);
        proxies.Add(new FaultyProxy(address.Host, address.Port > 0 ? address.Port : 5672) { Handshake = handshake ?? Task.FromResult });
        (address.Host, address.Port) = ("127.0.0.1", proxies[^1].Port);
        Settings[BrokerKey] = address.Uri.AbsoluteUri;
        return proxies[^1];
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(workers.Select(worker => worker.DisposeAsync().AsTask()));
        proxies.ForEach(proxy => proxy.Dispose());
        await client.DisposeAsync();
        await database.DisposeAsync();
    }
}
