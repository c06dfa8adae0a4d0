namespace Vcvrp.Solver.Network;

internal readonly record struct Point(double X, double Y)
{
    public double SquaredDistanceTo(Point other) => (X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y);
}
