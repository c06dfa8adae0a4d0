using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Planning;

namespace VcvrpWorker.Messaging;

/// <summary>The names of exchanges and queues, and which message goes where.</summary>
internal static class Topology
{
    public const string Batches = "vcvrp-batches";

    /// <summary>Sites, replans, departures and amendments, taken one at a time so that none overtakes one sent before it.</summary>
    public const string Control = "vcvrp-control";

    /// <summary>Waves that need the routing server, which would keep a solver's queue waiting.</summary>
    public const string Legs = "vcvrp-legs";

    public const string Enquiries = "vcvrp-enquiries";

    /// <summary>Messages that were in hand when workers died, taken one at a time to find out which is to blame.</summary>
    public const string Suspects = "vcvrp-suspects";

    public const string Parked = "vcvrp-parked";

    public static IReadOnlyDictionary<MessageKind, string> Exchanges { get; } = new Dictionary<MessageKind, string>
    {
        [MessageKind.OrderBatchReceived] = "order-batch-received",
        [MessageKind.SiteUpdated] = "site-updated",
        [MessageKind.ReplanRequested] = "replan-requested",
        [MessageKind.TripDispatched] = "trip-dispatched",
        [MessageKind.WaveAmended] = "wave-amended",
        [MessageKind.DispatchPlanReady] = "dispatch-plan-ready",
        [MessageKind.OrderBatchRejected] = "order-batch-rejected",
    };

    public static IReadOnlyList<string> WorkQueues { get; } =
        [Batches, Control, Legs, .. Enum.GetValues<SolveLane>().Select(QueueOf), Enquiries, Suspects];

    /// <summary>Unset for an event, whose queues are its subscribers'.</summary>
    public static string? QueueOf(MessageKind kind) => kind switch
    {
        MessageKind.OrderBatchReceived => Batches,
        MessageKind.SiteUpdated or MessageKind.ReplanRequested or MessageKind.TripDispatched or MessageKind.WaveAmended => Control,
        MessageKind.PlanWave => QueueOf(SolveLane.Lengthy),
        MessageKind.FetchLegs => Legs,
        _ => null,
    };

    public static string QueueOf(SolveLane lane) => $"vcvrp-plan-{lane.ToString().ToLowerInvariant()}";

    /// <summary>The longest solves that a queue has time for.</summary>
    public static SolveLane LaneOf(string queue) =>
        Enum.GetValues<SolveLane>().FirstOrDefault(lane => QueueOf(lane) == queue, SolveLane.Lengthy);

    /// <summary>By our own header where we sent it on, else by the exchange that it came through, else by its queue.</summary>
    public static MessageKind? KindOf(BusMessage message, string? exchange, string? queue)
    {
        if (Enum.TryParse<MessageKind>(message.Header(BusMessage.KindHeader), out var named) && QueueOf(named) is not null)
        {
            return named;
        }

        return Exchanges.Where(entry => entry.Value == exchange).Select(entry => (MessageKind?)entry.Key).FirstOrDefault()
            ?? (queue == Batches ? MessageKind.OrderBatchReceived : null);
    }

    public static int Concurrency(string queue, BusSettings settings) => queue switch
    {
        Control or Suspects => 1,
        Batches => settings.BatchConcurrency,
        Enquiries or Legs => 4,

        // These spend most of their time waiting for the database.
        _ when queue == QueueOf(SolveLane.Instant) => 4 * settings.SolveConcurrency,
        _ => settings.SolveConcurrency,
    };
}
