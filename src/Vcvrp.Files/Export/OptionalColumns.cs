using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Columns that a sheet has only if some trip of the plan fills them. They come last, so no other column moves.</summary>
internal sealed class OptionalColumns
{
    private static readonly TripColumn Truck = new("Truck", trip => trip.Truck);
    private static readonly TripColumn Driver = new("Driver", trip => trip.Driver);
    private static readonly TripColumn Depot = new("Depot", trip => trip.Depot);
    private static readonly TripColumn Start = new("Empty from", trip => trip.Start);
    private static readonly TripColumn End = new("Empty to", trip => trip.End);
    private static readonly TripColumn EmptyDistance = new("Empty distance (km)", trip => trip.EmptyDistance);
    private static readonly TripColumn Pinned = new("Pinned", trip => trip.Pinned == true ? true : null);

    private readonly TripColumn[] used;

    private OptionalColumns(Plan plan, params TripColumn[] columns) =>
        used = Array.FindAll(columns, column => plan.Trips.Any(trip => column.Cell(trip) is not null));

    public IEnumerable<string> Headings => used.Select(column => column.Heading);

    public static OptionalColumns OfTrips(Plan plan) => new(plan, Truck, Driver, Depot, Start, End, EmptyDistance, Pinned);

    public static OptionalColumns OfUnits(Plan plan) => new(plan, Truck, Driver, Depot);

    public static OptionalColumns OfTimes(Plan plan) => new(plan, Truck, Driver);

    /// <summary>Empty for a row that is of no trip.</summary>
    public IEnumerable<object?> Cells(Trip? trip) => used.Select(column => trip is null ? null : column.Cell(trip));

    private sealed record TripColumn(string Heading, Func<Trip, object?> Cell);
}
