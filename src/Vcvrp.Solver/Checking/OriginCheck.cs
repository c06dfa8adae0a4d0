using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

internal static class OriginCheck
{
    public static void Check(Trip trip, string depot, OrderLedger orders, FaultList faults)
    {
        foreach (var (line, _) in orders.HasOrigins ? trip.Load.SelectMany(orders.LinesOf) : [])
        {
            if (line.Origin is { } origin && origin != depot)
            {
                faults.Add(trip, $"loads at '{depot}', but order '{line.OrderId}' stands at '{origin}'");
            }
        }
    }
}
