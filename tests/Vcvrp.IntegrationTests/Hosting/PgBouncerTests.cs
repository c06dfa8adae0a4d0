using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

/// <summary>
/// The pooler has one server connection, which is the hardest case: every client meets what the others left in the session, and
/// whatever holds one connection while it waits for a second waits for ever.
/// </summary>
public sealed class PgBouncerTests : IAsyncLifetime, IAsyncDisposable
{
    private readonly OwnServers servers = new();

    public Task InitializeAsync() => servers.RunAsync("start", "postgres", "pgbouncer");

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    public ValueTask DisposeAsync() => servers.DisposeAsync();

    [Fact]
    public async Task Workers_BehindTransactionPooling_PlanEveryWaveAndLeaveNothingInTheSession()
    {
        await using var stack = await Stack.CreateAsync(postgres: await servers.PostgresAsync());
        await MigrateAsync(stack.Database.ConnectionString);
        stack.Settings[Stack.PostgresKey] = await PooledAsync(stack.Database);
        await Task.WhenAll(stack.StartHostedAsync(), stack.StartHostedAsync());

        await stack.Client.PublishAsync("site-updated", StoredSite().Json());
        await Task.WhenAll(Enumerable.Range(0, 20).Select(
            number => stack.Client.PublishAsync(Batch($"b{number}", $"V{number}").ByItself().AtStoredSite())));
        var plans = await stack.Client.PlansOfAsync(20);
        var first = plans["b0"];
        var departure = new TripDispatched { PlanId = first.PlanId, TripId = first.Trips[0].TripId };
        await stack.Client.PublishAsync("trip-dispatched", departure.Json());
        await Eventually.HoldsAsync(async () => await stack.Client.NextPlanAsync() is { Version: 2, Trips: [{ Dispatched: true }] });

        Assert.All(plans, plan => Assert.Equal([$"V{plan.Key[1..]}"], plan.Value.Units()));
        Assert.Equal("", await LeftoversAsync(stack.Settings[Stack.PostgresKey]!));
    }

    [Fact]
    public async Task Worker_ItsAddressComesToLeadToAPooler_GoesOnAndStopsPreparing()
    {
        await using var database = await TestDatabase.CreateAsync(await servers.PostgresAsync());
        var pooled = await PooledAsync(database);
        using var proxy = new FaultyProxy("127.0.0.1", new NpgsqlConnectionStringBuilder(database.ConnectionString).Port);
        var address = new NpgsqlConnectionStringBuilder(pooled) { Port = proxy.Port }.ConnectionString;
        await using var services = new ServiceCollection().AddDispatch(new DispatchSettings { Postgres = address }).BuildServiceProvider();
        var desk = services.GetRequiredService<DispatchDesk>();

        for (var number = 0; number < 16; number++)
        {
            if (number == 8)
            {
                proxy.Redirect(new NpgsqlConnectionStringBuilder(pooled).Port);
            }

            Assert.Equal(Outcome.Accepted, (await desk.SubmitBatchAsync(Batch($"b{number}", $"V{number}").ByItself())).Outcome);
        }

        Assert.Equal("", await LeftoversAsync(pooled));
    }

    [Fact]
    public async Task Migrate_MoreWorkersAtOnceThanThePoolerHasConnections_AppliesEachMigrationOnce()
    {
        await using var database = await TestDatabase.CreateAsync(await servers.PostgresAsync());
        var address = await PooledAsync(database);

        var applied = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => MigrateAsync(address))));

        Assert.Equal(
            await database.QueryAsync("""SELECT "MigrationId" FROM "__EFMigrationsHistory" ORDER BY 1"""),
            Assert.Single(applied, names => names.Count > 0));
    }

    private static async Task<object?> LeftoversAsync(string address)
    {
        await using var session = NpgsqlDataSource.Create(PostgresAddress.Parse(address));
        await using var leftovers = session.CreateCommand("""
            SELECT concat_ws(' ',
                (SELECT string_agg(name, ' ') FROM pg_prepared_statements),
                (SELECT string_agg(name, ' ') FROM pg_settings WHERE source = 'session' AND name <> 'application_name'),
                (SELECT string_agg(locktype, ' ') FROM pg_locks WHERE locktype = 'advisory'),
                (SELECT string_agg(channel, ' ') FROM pg_listening_channels() channel))
            """);
        return await leftovers.ExecuteScalarAsync();
    }

    private static async Task<IReadOnlyList<string>> MigrateAsync(string address)
    {
        await using var services = new ServiceCollection().AddDispatch(new DispatchSettings { Postgres = address }).BuildServiceProvider();
        return await services.GetRequiredService<IStoreSchema>().MigrateAsync();
    }

    /// <summary>With one connection of its own, a worker soon repeats a statement on it, which is when it would be prepared.</summary>
    private async Task<string> PooledAsync(TestDatabase database) => new NpgsqlConnectionStringBuilder(await servers.PgBouncerAsync())
    {
        Database = new NpgsqlConnectionStringBuilder(database.ConnectionString).Database,
        MaxPoolSize = 1,
    }.ConnectionString;
}
