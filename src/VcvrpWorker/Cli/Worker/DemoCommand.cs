using System.CommandLine;
using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using VcvrpWorker.Hosting;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Embedded;

namespace VcvrpWorker.Cli.Worker;

internal sealed class DemoCommand : WorkerCommand
{
    private static readonly string[] Examples = ["paper", "iberia", "week"];

    private readonly TextOption example = new(
        "--example", string.Join('|', Examples), "The batch. The default is paper; week has own trucks and three depots.");
    private readonly Option<bool> json = new("--json") { Description = "Print the DispatchPlanReady event itself." };

    public DemoCommand()
        : base("demo",
            "Take a shipped batch through the real consumers, store and outbox, and print its plan. Needs no server and keeps nothing.")
    {
        Options.Add(example);
        Options.Add(json);
    }

    protected override async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var batch = ShippedBatch(example.OneOf(parsed, Examples) ?? Examples[0]);
        var request = JsonSerializer.Deserialize(batch, ContractJson.Default.PlanRequest);
        var directory = Directory.CreateTempSubdirectory("vcvrp-demo-");
        try
        {
            return ResultPrinter.Print(await PlanAsync(batch, directory.FullName, cancellation),
                request, parsed.GetValue(json), parsed.InvocationConfiguration.Output);
        }
        finally
        {
            directory.Delete(recursive: true);
        }
    }

    private static async Task<DispatchPlanReady> PlanAsync(byte[] batch, string dataDirectory, CancellationToken cancellation)
    {
        // An empty builder reads no settings, so the demo cannot touch servers that the environment names.
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace).SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddWorker(
            new WorkerSettings(new DispatchSettings { DataDirectory = dataDirectory }, new BusSettings { Format = EventFormat.Raw }));
        using var host = builder.Build();

        var emitted = new TaskCompletionSource<(string Destination, BusMessage Message)>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        var bus = host.Services.GetRequiredService<EmbeddedBus>();
        bus.Emitted += (destination, message) => emitted.TrySetResult((destination, message));
        await host.StartAsync(cancellation);
        try
        {
            await bus.SendAsync(Topology.Batches, new BusMessage(batch), cancellation);
            var (destination, message) = await emitted.Task.WaitAsync(TimeSpan.FromMinutes(2), cancellation);
            return destination == Topology.Exchanges[MessageKind.DispatchPlanReady]
                ? JsonSerializer.Deserialize(message.Body.Span, ContractJson.Default.DispatchPlanReady)!
                : throw new IOException($"The demo's batch got no plan, and went to {destination}.");
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }
    }

    private static byte[] ShippedBatch(string name)
    {
        using var resource = typeof(DemoCommand).Assembly.GetManifestResourceStream($"examples/{name}.json")!;
        var batch = new byte[resource.Length];
        resource.ReadExactly(batch);
        return batch;
    }
}
