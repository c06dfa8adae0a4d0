using System.Diagnostics.Metrics;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Planning;

public sealed class HeldUnitsTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_HoldsUnits_CountsThemApartFromThoseThatCannotGo(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var (meter, measured) = (depot.Get<DispatchMetrics>().Meter, new Dictionary<string, long>());
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter == meter)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => measured[instrument.Name] = value);
        listener.Start();
        var line = new OrderLine { OrderId = "waits", Destination = "north", ItemType = "car", Quantity = 2, HoldCost = 1.25 };
        var lost = line with { OrderId = "lost", Destination = "nowhere", Quantity = 1, HoldCost = null };

        await depot.PlanAsync(Batch("a") with { Orders = [line, lost], Options = new() { Iterations = 50 } });

        Assert.Equal((1, 2), (measured["vcvrp.plan.unassigned_units"], measured["vcvrp.plan.held_units"]));
        Assert.Equal(2, (await depot.Reader.WaveAsync("w"))!.NewestPlan!.Summary.HeldUnits);
        Assert.Equal(
            ["3 2 2.5"],
            await depot.QueryAsync("""SELECT unassigned_units || ' ' || held_units || ' ' || hold_cost AS "Value" FROM current_plans"""));
    }
}
