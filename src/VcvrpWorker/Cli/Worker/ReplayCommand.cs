using System.CommandLine;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Files;
using VcvrpWorker.Hosting;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Clients;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Cli.Worker;

internal sealed class ReplayCommand : WorkerCommand
{
    private readonly TextOption batch = new("--batch", "ID", "This batch, even if it was rejected.");
    private readonly TextOption wave = new("--wave", "ID", "The batches, replans, departures and amendments of this wave.");
    private readonly TextOption from = new("--from", "TIME", "What came at or after this time, such as 2030-01-07T06:00+01:00.");
    private readonly TextOption to = new("--to", "TIME", "What came before this time.");
    private readonly Option<bool> all = new("--all") { Description = "The whole log, sites included." };
    private readonly Option<bool> rejected = new("--rejected") { Description = "Also what was rejected and has not been accepted since." };
    private readonly Option<bool> parked = new("--parked") { Description = "The broker's parked messages instead of the log." };
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Send nothing, and show what each message would do." };

    public ReplayCommand()
        : base("replay",
            "Send stored or parked messages again. A wave gets a new version if its site has changed, else its plan is published again.")
    {
        foreach (var option in (Option[])[batch, wave, from, to, all, rejected, parked, dryRun])
        {
            Options.Add(option);
        }
    }

    protected override async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var selection = new LogSelection
        {
            BatchId = batch.Text(parsed),
            WaveId = wave.Text(parsed),
            From = from.Time(parsed),
            To = to.Time(parsed),
        };
        var fromLog = parsed.GetValue(all) || selection != new LogSelection();
        if (fromLog == parsed.GetValue(parked))
        {
            throw new BadInputException("Say what to send: either --batch, --wave, --from, --to or --all, or else --parked.");
        }

        var settings = WorkerSettings.FromEnvironment();
        if (!fromLog && settings.Bus.Broker is null)
        {
            throw new BadInputException("Messages are parked on the broker. Name it in ConnectionStrings__RabbitMq.");
        }

        await using var services = IWorkerLink.Open(settings.Dispatch, settings.Bus, settings.Roads);
        var (output, isDry) = (parsed.InvocationConfiguration.Output, parsed.GetValue(dryRun));
        var count = fromLog
            ? await ReplayLogAsync(services, selection with { IncludeRejected = parsed.GetValue(rejected) }, isDry, output, cancellation)
            : await ReplayParkedAsync(services.GetRequiredService<ParkedMessages>(), isDry, output, cancellation);
        await output.WriteLineAsync($"{(isDry ? "Would send" : "Sent")} {PlanPrinter.Count(count, "message")}.");
        return count == 0 && (selection.BatchId ?? selection.WaveId) is not null ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static async Task<int> ReplayLogAsync(
        IServiceProvider services, LogSelection selection, bool isDry, TextWriter output, CancellationToken cancellation)
    {
        var count = 0;
        await foreach (var logged in services.GetRequiredService<MessageLog>().ReadAsync(selection, cancellation))
        {
            var message = new BusMessage(logged.Body) { ContentType = "application/json", CorrelationId = logged.CorrelationId };
            var receipt = isDry
                ? (await services.GetRequiredService<MessageRouter>()
                    .RouteAsync(logged.Kind, message, new Arrival { DryRun = true }, cancellation)).Receipt
                : await services.GetRequiredService<IWorkerLink>().SendAsync(logged.Kind, message, cancellation);
            var revision = logged.Revision is { } number ? $" revision {number}" : "";
            var verdict = receipt is null ? "" : $": {receipt.Outcome.ToString().ToLowerInvariant()}. {receipt.Detail}";
            await output.WriteLineAsync(Spelling.Printable($"{logged.ReceivedAt:u} {logged.Kind} {logged.Subject}{revision}{verdict}"));
            count++;
        }

        return count;
    }

    private static async Task<int> ReplayParkedAsync(ParkedMessages queue, bool isDry, TextWriter output, CancellationToken cancellation)
    {
        var count = 0;
        await foreach (var message in queue.SendAgainAsync(isDry, cancellation))
        {
            var kind = message.Kind?.ToString() ?? "Of unknown kind, and left parked:";
            await output.WriteLineAsync(
                Spelling.Printable($"{kind} {message.MessageId ?? "without id"}, {message.Bytes:N0} bytes: {message.Reason}"));
            count += message.Kind is null ? 0 : 1;
        }

        return count;
    }
}
