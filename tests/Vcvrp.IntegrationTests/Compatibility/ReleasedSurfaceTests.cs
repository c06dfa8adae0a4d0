using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using System.Text.Json;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.IntegrationTests.Harness;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Broker;

namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>Holds today's program to the files of tests/Released/surface.</summary>
public sealed class ReleasedSurfaceTests
{
    private const string PostgresViews = """
        SELECT table_name || '.' || column_name || ' is ' || udt_name AS "Value"
        FROM information_schema.views JOIN information_schema.columns USING (table_schema, table_name)
        WHERE table_schema = current_schema()
        """;

    private const string SqliteViews = """
        SELECT views.name || '.' || columns.name AS "Value"
        FROM sqlite_schema views, pragma_table_info(views.name) columns WHERE views.type = 'view'
        """;

    [Fact]
    public async Task Commands_OfToday_KeepEveryArgumentFlagChoiceAndExitStatus() =>
        Surface.AssertKeeps("commands", await CommandSurface.ReadAsync());

    [Fact]
    public void Settings_OfToday_KeepEveryNameAndDefault() => Surface.AssertKeeps("settings", SettingSurface.Read());

    [Fact]
    public async Task Routes_OfToday_KeepEveryParameterAndField()
    {
        using var data = new DataDirectory();
        await using var worker = new HostedWorker(data.Settings);
        await worker.StartAsync();

        Surface.AssertKeeps("http", await HttpSurface.ReadAsync(worker));
    }

    [Fact]
    public void Messages_OfToday_KeepEveryFieldTypeAndEnumerationValue()
    {
        var strict = new JsonSerializerOptions(ContractJson.Default.Options) { NumberHandling = JsonNumberHandling.Strict };

        Surface.AssertKeeps("messages", Topology.Exchanges.Keys.SelectMany(kind =>
        {
            var type = typeof(Plan).Assembly.GetType($"{typeof(Plan).Namespace}.{kind}", throwOnError: true)!;
            var schema = strict.GetJsonSchemaAsNode(type, new JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true });
            return new SchemaSurface(schema, isInput: Topology.QueueOf(kind) is not null).Lines(type.Name, schema);
        }));
    }

    [Theory]
    [InlineData("views-postgres", PostgresViews)]
    [InlineData("views-sqlite", SqliteViews)]
    public async Task Views_OfToday_KeepEveryColumn(string name, string query)
    {
        using var data = new DataDirectory();
        await using var postgres = query == PostgresViews ? await TestDatabase.CreateAsync() : null;
        var settings = new DispatchSettings { Postgres = postgres?.ConnectionString, DataDirectory = data.PathOf("data") };
        await using var services = new ServiceCollection().AddDispatch(settings).BuildServiceProvider();
        await services.GetRequiredService<IStoreSchema>().MigrateAsync();
        await using var db = services.GetRequiredService<Database>().Open();

        Surface.AssertKeeps(name, await db.Database.SqlQueryRaw<string>(query).ToListAsync());
    }

    /// <summary>A queue's arguments are one line: the broker refuses to declare a queue that it has with even one argument more.</summary>
    [Fact]
    public void ExchangesAndQueues_OfToday_KeepTheirNamesBindingsAndArguments() => Surface.AssertKeeps("broker",
    [
        .. Topology.Exchanges.Select(message => $"exchange {message.Value} carries {message.Key}"),
        .. Topology.WorkQueues.SelectMany(BrokerTopology.ExchangesInto, (queue, exchange) => $"exchange {exchange} feeds {queue}"),
        .. Topology.WorkQueues.Append(Topology.Parked).Select(queue => $"queue {queue} has exactly " + string.Join(
            ' ', BrokerTopology.ArgumentsOf(queue).Select(argument => $"{argument.Key}={argument.Value}").Order(StringComparer.Ordinal))),
    ]);

    [Fact]
    public async Task Metrics_OfToday_KeepEveryNameUnitAndLabel()
    {
        var lines = new ConcurrentBag<string>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Name == "Vcvrp")
            {
                lines.Add($"{instrument.Name} has the kind {instrument.GetType().Name.Split('`')[0]} and the unit {instrument.Unit}");
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, _, labels, _) =>
        {
            foreach (var label in labels)
            {
                lines.Add($"{instrument.Name} has the label {label.Key}={label.Value}");
            }
        });
        listener.Start();
        using var data = new DataDirectory();
        await using var worker = new HostedWorker(data.Settings);
        await worker.StartAsync();

        var desk = worker.Services.GetRequiredService<DispatchDesk>();
        await desk.SubmitBatchAsync(Batch("a", "V1"));
        await desk.SubmitBatchAsync(Batch("b", "V2") with { Revision = 0 });

        Surface.AssertKeeps("metrics", lines);
    }

    [Theory]
    [InlineData("a|a requires x|a --flag|a --new|b|b requires y")]
    [InlineData("a|a --flag")]
    [InlineData("a|a requires x", "Gone: a --flag")]
    [InlineData("a|a requires x|a requires y|a --flag", "New: a requires y")]
    public void Breaks_OfAChangedSurface_AreRemovalsAndNewDemandsOnOldCallers(string today, params string[] breaks) =>
        Assert.Equal(breaks, Surface.Breaks(["a", "a requires x", "a --flag"], today.Split('|')));
}
