using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Dispatch.Upkeep;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Units;

public sealed class UnitsAcrossWavesTests
{
    private const string Vin = "WVWZZZ1JZXW000001";
    private const string SmallVin = "wvwzzz1jzxw000001";

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_UnitLeftInAnotherWave_ListsItWarnsAndPlansTheRestOfItsLine(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.DispatchAsync(await depot.PlanAsync(Day("monday", Vin)), Vin);
        var tuesday = Day("tuesday", "V2");

        var plan = await depot.PlanAsync(tuesday with { Orders = [tuesday.Orders[0] with { Quantity = 2, UnitIds = [SmallVin, "V2"] }] });

        Assert.Equal(["V2"], plan.Units());
        Assert.Equal([new() { UnitId = SmallVin, WaveId = "monday", TripId = "T1" }], plan.AlreadyDispatched!);
        Assert.Matches($"{SmallVin}.*already left.*'monday'", Assert.Single(plan.Warnings));
        Assert.Empty(PlanChecker.Check((await depot.Reader.PlanAsync(plan.PlanId))!.Request, plan));
    }

    [Fact]
    public async Task Plan_UnitLeftForAnotherDestination_TravelsAgain()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.DispatchAsync(await depot.PlanAsync(Day("monday", Vin)), Vin);
        var tuesday = Day("tuesday", Vin);

        var plan = await depot.PlanAsync(tuesday with { Orders = [tuesday.Orders[0] with { Destination = "east" }] });

        Assert.Equal([Vin], plan.Units());
        Assert.Equal((null, 0), (plan.AlreadyDispatched, plan.Warnings.Count));
    }

    [Fact]
    public async Task Plan_BatchMovesOnToTheNextWave_LeavesOutWhatLeftAndWarnsOfNothingElse()
    {
        await using var depot = await Depot.OpenAsync();
        var export = Day("monday", Vin, "V2", "V3") with { BatchId = "orders" };
        await depot.DispatchAsync(await depot.PlanAsync(export), Vin);

        await depot.PlanAsync(export with { WaveId = "tuesday", Revision = 2 });

        Assert.Equal(["V3"], depot.NewestOf("tuesday").Units());
        Assert.StartsWith("Not planned again: 2 units", Assert.Single(depot.NewestOf("tuesday").Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Engine.Sqlite, 1, true)]
    [InlineData(Engine.Postgres, 1, true)]
    [InlineData(Engine.Sqlite, 0, false)]
    public async Task Plan_UnitOrderedInAnotherWave_IsPlannedAndWarnsIfItIsOnATripThere(Engine engine, int trucks, bool warns)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Day("monday", Vin) with { Site = Site(trucks) });

        var plan = await depot.PlanAsync(Day("tuesday", SmallVin));

        Assert.Equal([SmallVin], plan.Units());
        Assert.Equal(warns ? [$"Also planned in wave 'monday': 1 unit ({Vin})"] : [], plan.Warnings.Select(text => text.Split('.')[0]));
    }

    [Fact]
    public async Task Plan_TwoWavesWithOneUnitAtOnce_BothWarn()
    {
        await using var depot = await Depot.OpenAsync();

        await depot.PlanAsync(Day("monday", Vin), Day("tuesday", Vin));

        Assert.Equal([1, 1], depot.Plans.Select(plan => plan.Warnings.Count));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Dispatch_UnitIsPlannedInAnotherWave_TakesItOffThatPlanForGood(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var monday = await depot.PlanAsync(Day("monday", Vin));
        await depot.PlanAsync(Day("tuesday", Vin, "V2"), Day("wednesday", "V3"));

        await depot.DispatchAsync(monday, Vin);
        Assert.Equal(["V2"], depot.NewestOf("tuesday").Units());
        await depot.DispatchAsync(depot.NewestOf("tuesday"), "V2");

        Assert.Equal((3, Vin), (depot.NewestOf("tuesday").Version, depot.NewestOf("tuesday").AlreadyDispatched!.Single().UnitId));
        Assert.Equal(1, depot.NewestOf("wednesday").Version);
    }

    [Fact]
    public async Task Dispatch_WhileAnotherWaveIsSolvingWithTheUnit_DiscardsThatPlan()
    {
        await using var depot = await Depot.OpenAsync();
        var monday = await depot.PlanAsync(Day("monday", Vin));
        depot.WhileSolving = _ => depot.Desk.DispatchTripAsync(new() { PlanId = monday.PlanId, TripId = "T1" }).Wait();

        await depot.PlanAsync(Day("tuesday", Vin, "V2"));

        Assert.Equal(["V2"], Assert.Single(depot.Plans, plan => plan.WaveId == "tuesday").Units());
    }

    [Fact]
    public async Task Dispatch_OfAnOldTripWithAUnitThatHasLeft_IsTakenWithAWarning()
    {
        await using var depot = await Depot.OpenAsync();
        var (monday, tuesday) = (await depot.PlanAsync(Day("monday", Vin)), await depot.PlanAsync(Day("tuesday", Vin)));
        await depot.DispatchAsync(monday, Vin);

        var receipt = await depot.DispatchAsync(tuesday, Vin);

        Assert.Contains("had already left for the same destination on trip T1 of wave 'monday'", Assert.Single(receipt.Warnings));
        Assert.Equal([$"Dispatch of T1: {receipt.Warnings[0]}"], depot.NewestOf("tuesday").Warnings);
        Assert.Equal((true, null), (depot.NewestOf("tuesday").Trips.Single().Dispatched, depot.NewestOf("tuesday").AlreadyDispatched));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Index_AfterARevisionAndAfterRetention_HoldsOnlyWhatIsStored(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.DispatchAsync(await depot.PlanAsync(Day("monday", Vin, "V2")), Vin);

        await depot.PlanAsync(Day("monday", "V3") with { Revision = 2 });
        Assert.Equal((1, 2), (await depot.CountAsync("ordered_units"), await depot.CountAsync("dispatched_units")));
        depot.Settings.RetentionDays = 1;
        depot.Clock.Advance(TimeSpan.FromDays(2));
        await depot.Get<Retention>().SweepAsync(default);

        Assert.Equal((0, 0), (await depot.CountAsync("ordered_units"), await depot.CountAsync("dispatched_units")));
    }

    private static PlanRequest Day(string waveId, params string[] units) => Batch(waveId, units).ByItself();
}
