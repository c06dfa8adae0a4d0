using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Duties.Trucks;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Duties;

public sealed class DutyReplanTests
{
    private static readonly Site Site = Plane(At("A", 130), At("B", 20)).With(OwnWithHours, K1);

    [Fact]
    public void Solve_AfterADispatchedTrip_GoesOnFromItsEndWithTheHoursThatAreLeft()
    {
        var first = Request(Site, Order("A", 4)).Searched();

        var plan = Request(Site, Order("A", 4), Order("B", 4)).Searched(new() { Previous = first.Trips, Dispatched = first.Trips });

        // The driver has driven 260 of 270 minutes, and needs a break on the way to B.
        Assert.Equal([">yard:A>yard", ">yard:B>yard"], plan.Trips.Select(trip => trip.Way()));
        Assert.Equal(260 + 40 + 45, plan.Trips[1].Timeline![^1].To.MinutesAt());
        Assert.Equal(1, plan.Summary.Vehicles);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Solve_TwoDispatchedTripsThatOverlap_GoesOnFromTheOneThatEndsLast(int minutesLater)
    {
        var site = Site.With(OwnWithHours with { ReturnsToDepot = false }, K1);
        var (far, near) = (Request(site, Order("A", 4)), Request(site, Order("B", 4)));
        var brief = (near with { DepartAt = near.DepartAt!.Value.AddMinutes(minutesLater) }).Searched().Trips[0] with { TripId = "T2" };
        Trip[] gone = [far.Searched().Trips[0], brief];

        var plan = Request(site, Order("A", 4), Order("B", 8)).Searched(new() { Dispatched = gone });

        Assert.Equal(("A", gone[0].Timeline![^1].To), (plan.Trips[2].Start, plan.Trips[2].Timeline![0].From));
    }

    [Theory]
    [InlineData(1, null, null)]
    [InlineData(null, 290, null)]
    [InlineData(null, null, 340)]
    public void Solve_ADispatchedTrip_CountsAgainstTheTrucksLimits(int? trips, int? driving, int? maxMinutes)
    {
        var site = Site.With(OwnWithHours with { MaxMinutes = maxMinutes }, K1 with { MaxTrips = trips, DrivingMinutesLeft = driving });
        var first = Request(site, Order("A", 4)).Searched();

        var plan = Request(site, Order("A", 4), Order("B", 4)).Searched(new() { Previous = first.Trips, Dispatched = first.Trips });

        Assert.Equal("B", Assert.Single(plan.Unassigned).Destination);
    }

    [Fact]
    public void Solve_TheTripAfterADispatchedOneIsCancelled_WarnsOfTheRunHome()
    {
        var first = Request(Site, Order("A", 8)).Searched();

        var plan = Request(Site, Order("A", 4)).Searched(new() { Previous = first.Trips, Dispatched = [first.Trips[0]] });

        Assert.Equal(130, plan.Summary.Cost);
        Assert.Contains("The run of 130 km from there to 'yard' is on no trip", Assert.Single(plan.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_ATruckThatMustDriveHomeAnyway_IsPreferredToACheaperLookingHire()
    {
        var first = Request(Site, Order("A", 8)).Searched();
        var site = Site.Fleet(OwnWithHours, TruckType with { Id = "hired", FixedCost = 100 });

        var plan = Request(site, Order("A", 4), Order("B")).Searched(new() { Dispatched = [first.Trips[0]] });

        Assert.Equal("A>yard:B>yard", plan.Trips[1].Way());
    }

    [Fact]
    public void Solve_NothingChanged_KeepsEveryTripOfALongDutyWithItsId()
    {
        var request = Request(Site.With(OwnWithHours, K1, K1 with { Id = "K2" }), Order("A", 30), Order("B", 30));
        var first = request.Searched();

        var plan = request.Searched(new() { Previous = first.Trips, NextTripNumber = 100 });

        Assert.Equal(first.Trips.Select(trip => (trip.TripId, trip.Truck)), plan.Trips.Select(trip => (trip.TripId, trip.Truck)));
    }
}
