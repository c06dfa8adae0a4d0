namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Weighs the cost of trips against their room, which is the share by which every order could grow and still go in fractions of loads.
/// Whole loads need some room, and are the easier to find the more there is.
/// </summary>
/// <param name="Margin">The room to aim for.</param>
/// <param name="Cost">About what all trips cost.</param>
/// <param name="Trips">About how many there are.</param>
internal sealed record RoomPrice(double Margin, double Cost, double Trips)
{
    public double OfTrip => Cost / Trips;

    /// <summary>Well above what room costs, which is a few times its share. And the margin is always worth a trip more.</summary>
    public double OfLack => Math.Max(12 * Cost, 2 * OfTrip / Margin);

    /// <summary>Less than room costs, so it only decides between trips that cost about the same.</summary>
    public double OfSpare => Cost / 2;

    /// <summary>Beyond the margin, more than this is worth nothing.</summary>
    public double MostSpare => Margin;

    public double Of(double room) => room < Margin ? OfLack * (Margin - room) : -OfSpare * Math.Min(MostSpare, room - Margin);
}
