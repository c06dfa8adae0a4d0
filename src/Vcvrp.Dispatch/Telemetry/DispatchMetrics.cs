using System.Diagnostics.Metrics;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;

namespace Vcvrp.Dispatch.Telemetry;

internal sealed class DispatchMetrics : IDisposable
{
    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.01, 0.05, 0.15, 0.5, 1, 2.5, 6, 15, 60, 300, 1800],
    };
    private static readonly InstrumentAdvice<double> Shares = new()
    {
        HistogramBucketBoundaries = [0, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5],
    };

    private readonly Counter<long> received;
    private readonly Counter<long> failures;
    private readonly Histogram<double> latency;
    private readonly Histogram<double> solveTime;
    private readonly Histogram<double> gap;
    private readonly Histogram<long> unassigned;
    private readonly Histogram<long> held;

    public DispatchMetrics()
    {
        received = Meter.CreateCounter<long>("vcvrp.messages", "{message}", "Inbound messages, by kind and outcome.");
        failures = Meter.CreateCounter<long>("vcvrp.plan.failures", "{wave}", "Solves that failed, whether or not a valid plan stood in.");
        latency = Meter.CreateHistogram("vcvrp.plan.latency", "s", "From a wave's change to its saved plan.", advice: Seconds);
        solveTime = Meter.CreateHistogram("vcvrp.solve.duration", "s", "Time in the solver.", advice: Seconds);
        gap = Meter.CreateHistogram(
            "vcvrp.plan.gap", "1", "A plan's distance from its lower bound, as a share of its cost.", advice: Shares);
        unassigned = Meter.CreateHistogram<long>("vcvrp.plan.unassigned_units", "{unit}", "Units that a plan cannot deliver.");
        held = Meter.CreateHistogram<long>("vcvrp.plan.held_units", "{unit}", "Units that a plan holds for a later wave by choice.");
        Meter.CreateObservableGauge(
            "vcvrp.outbox.age", () => Outbox.Age.TotalSeconds, "s", "How long the oldest unsent message has waited.");
        Meter.CreateObservableGauge("vcvrp.outbox.size", () => Outbox.Count, "{message}", "Unsent messages.");
        Meter.CreateObservableGauge(
            "vcvrp.outbox.unbound", () => Outbox.Unbound, "{message}", "Events that no queue is bound to. The other two leave them out.");
        Meter.CreateObservableGauge(
            "vcvrp.roads.waiting_waves", () => WavesWaitingForRoads, "{wave}", "Waves that wait for a routing server that is away.");
    }

    public Meter Meter { get; } = new(DispatchTracing.Name);

    public OutboxBacklog Outbox { get; set; }

    public int WavesWaitingForRoads { get; set; }

    public void Received(MessageKind kind, Outcome outcome) =>
        received.Add(1, new("kind", kind.ToString()), new("outcome", outcome.ToString()));

    public void PlanFailed() => failures.Add(1);

    public void Planned(PlanSummary summary, TimeSpan waited)
    {
        latency.Record(waited.TotalSeconds);
        solveTime.Record(summary.SolveSeconds);
        unassigned.Record(summary.UnassignedUnits - (summary.HeldUnits ?? 0));
        held.Record(summary.HeldUnits ?? 0);
        if (summary.Gap is { } share)
        {
            gap.Record(share);
        }
    }

    public void Dispose() => Meter.Dispose();
}
