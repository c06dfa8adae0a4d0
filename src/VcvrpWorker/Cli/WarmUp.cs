using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

/// <summary>
/// A small solve spends most of its time compiling generic code that ReadyToRun cannot prepare. Planning a token request on
/// another core does that while the arguments and the file are being read.
/// </summary>
internal static class WarmUp
{
    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(Solve);
        }
    }

    internal static Plan Solve() => Planner.Solve(new PlanRequest
    {
        BatchId = "warm-up",
        Options = new() { Algorithm = Algorithm.DpmMst },
        Orders = [Order("near"), Order("far")],
        Site = new()
        {
            Depot = "yard",
            Locations = [new() { Id = "yard", X = 0, Y = 0 }, new() { Id = "near", X = 1, Y = 0 }, new() { Id = "far", X = 1, Y = 1 }],
            ItemTypes = [new() { Id = "car", Length = 4 }],
            VehicleTypes = [new() { Id = "carrier", Decks = [new() { Id = "deck", Length = 9 }] }],
        },
    });

    private static OrderLine Order(string place) => new() { OrderId = place, Destination = place, ItemType = "car", Quantity = 3 };
}
