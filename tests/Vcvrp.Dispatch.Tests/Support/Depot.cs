using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Roads;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Support;

public enum Engine
{
    Sqlite,
    Postgres,
}

/// <summary>The store and the planner with the test in the place of the bus and the clock, so that it decides what happens when.</summary>
internal sealed class Depot : IAsyncDisposable
{
    private readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("vcvrp-test-");
    private readonly List<ServiceProvider> processes = [];

    public DispatchSettings Settings { get; } = new() { ReplanIntervalSeconds = 0 };

    public RoadSettings Roads { get; } = new() { Retries = 0 };

    public ShiftedClock Clock { get; } = new();

    public TestDatabase? Database { get; private set; }

    /// <summary>Runs inside each solve.</summary>
    public Action<PlanRequest>? WhileSolving { get; set; }

    public SolveFunction Solver { get; set; } = Planner.Solve;

    /// <summary>A bug that each solve reports and recovers from.</summary>
    public string? SolverFault { get; set; }

    public int Solves { get; private set; }

    public List<DispatchPlanReady> Plans { get; } = [];

    public List<OrderBatchRejected> Rejections { get; } = [];

    public DispatchDesk Desk => Get<DispatchDesk>();

    public DispatchReader Reader => Get<DispatchReader>();

    public static async Task<Depot> OpenAsync(Engine engine = Engine.Sqlite)
    {
        var depot = new Depot { Database = engine == Engine.Postgres ? await TestDatabase.CreateAsync() : null };
        (depot.Settings.DataDirectory, depot.Settings.Postgres) = (depot.directory.FullName, depot.Database?.ConnectionString);
        return depot;
    }

    public T Get<T>() where T : notnull => (processes.FirstOrDefault() ?? NewProcess()).GetRequiredService<T>();

    /// <summary>Services that share the database with the others, and nothing else.</summary>
    public ServiceProvider NewProcess()
    {
        processes.Add(new ServiceCollection().AddSingleton<TimeProvider>(Clock).AddSingleton(Roads)
            .AddSingleton<SolveFunction>(Solve).AddDispatch(Settings).BuildServiceProvider());
        return processes[^1];
    }

    /// <summary>Ends every process, so that the next reads the settings anew.</summary>
    public void Restart()
    {
        processes.ForEach(process => process.Dispose());
        processes.Clear();
    }

    /// <summary>Puts a proxy before PostgreSQL, and migrates through it.</summary>
    public async Task<FaultyProxy> ThroughProxyAsync()
    {
        var address = new NpgsqlConnectionStringBuilder(Settings.Postgres);
        var proxy = new FaultyProxy(address.Host!, address.Port);
        (address.Host, address.Port, address.SslMode) = ("127.0.0.1", proxy.Port, SslMode.Disable);
        Settings.Postgres = address.ConnectionString;
        await DrainAsync();
        return proxy;
    }

    public async Task<DispatchPlanReady> PlanAsync(params PlanRequest[] batches)
    {
        foreach (var batch in batches)
        {
            Assert.Empty((await Desk.SubmitBatchAsync(batch)).Errors);
        }

        return await SettleAsync();
    }

    /// <summary>Sends off the trip that carries a unit.</summary>
    public async Task<Receipt> DispatchAsync(DispatchPlanReady plan, string unitId)
    {
        var tripId = plan.Trips.Single(trip => trip.Units().Contains(unitId)).TripId;
        var receipt = await Desk.DispatchTripAsync(new() { PlanId = plan.PlanId, TripId = tripId });
        await DrainAsync();
        return receipt;
    }

    public DispatchPlanReady NewestOf(string waveId) => Plans.Where(plan => plan.WaveId == waveId).MaxBy(plan => plan.Version)!;

    /// <summary>Works off the outbox, and gives the last plan published.</summary>
    public async Task<DispatchPlanReady> SettleAsync()
    {
        await DrainAsync();
        return Plans[^1];
    }

    public async Task DrainAsync()
    {
        while (await StepAsync() > 0)
        {
            Assert.InRange(Solves, 0, 500);
        }
    }

    /// <summary>Plans the waves that are due now or fetches their legs, and collects the events.</summary>
    public async Task<int> StepAsync()
    {
        var work = await TakeAsync(OutboxChannel.Work);
        foreach (var message in work.Where(message => message.Kind == MessageKind.PlanWave))
        {
            await Get<IWavePlanner>().PlanAsync(Encoding.UTF8.GetString(message.Body), message.Lane!.Value);
        }

        foreach (var message in work.Where(message => message.Kind == MessageKind.FetchLegs))
        {
            await Get<ILegFetcher>().FetchAsync(Encoding.UTF8.GetString(message.Body));
        }

        var (plans, rejections) = (await TakeAsync(OutboxChannel.Plans), await TakeAsync(OutboxChannel.Rejections));
        Plans.AddRange(plans.Select(message => JsonSerializer.Deserialize(message.Body, ContractJson.Default.DispatchPlanReady)!));
        Rejections.AddRange(
            rejections.Select(message => JsonSerializer.Deserialize(message.Body, ContractJson.Default.OrderBatchRejected)!));
        return work.Count + plans.Count + rejections.Count;
    }

    public async Task<IReadOnlyList<OutgoingMessage>> TakeAsync(OutboxChannel channel)
    {
        var messages = await Get<OutboxTable>().ClaimAsync(channel, 100, default);
        await Get<OutboxTable>().RemoveAsync([.. messages.Select(message => message.Id)], default);
        return messages;
    }

    /// <summary>The one column of each row, which the query must name <c>"Value"</c>.</summary>
    public Task<List<string>> QueryAsync(string sql) =>
        Get<Store>().RunAsync(work => work.Db.Database.SqlQueryRaw<string>(sql).ToListAsync(), default);

    public async Task<int> CountAsync(string table) => (await QueryAsync($"""SELECT '' AS "Value" FROM {table}""")).Count;

    public async ValueTask DisposeAsync()
    {
        Restart();
        directory.Delete(recursive: true);
        await (Database?.DisposeAsync() ?? default);
    }

    private Plan Solve(PlanRequest request, SolveSettings? settings, CancellationToken cancellation)
    {
        Solves++;
        WhileSolving?.Invoke(request);
        if (SolverFault is not null)
        {
            settings!.Fault!(SolverFault);
        }

        return Solver(request, settings, cancellation);
    }
}

public sealed class BothEngines() : TheoryData<Engine>(Engine.Sqlite, Engine.Postgres);
