using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using VehicleType = Vcvrp.Contracts.VehicleType;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// Some lines of a problem as a problem of their own at one depot, where each trip of a truck is a vehicle that stays at its last stop.
/// It lets what is written for one depot speak of a problem with duties.
/// </summary>
internal sealed class DepotView
{
    private readonly Problem whole;
    private readonly int depot;
    private readonly Line[] lines;

    /// <param name="whole">With duties.</param>
    /// <param name="depot">Where the lines load.</param>
    /// <param name="lines">Of known places and item types.</param>
    /// <param name="deadline">For the legs.</param>
    public DepotView(Problem whole, int depot, Line[] lines, Deadline deadline)
    {
        (this.whole, this.depot, this.lines) = (whole, depot, lines);
        var site = whole.Site with
        {
            Depot = whole.Places[depot].Id,
            Depots = null,
            Trucks = null,
            VehicleTypes = Array.ConvertAll(whole.VehicleTypes, AsHired),
        };
        OrderLine[] orders = [.. lines.Select(AsOrder)];
        Problem = ProblemBuilder.Build(whole.Request with { Site = site, Orders = orders }, new OrderBook(orders), [], deadline);
    }

    /// <summary>Its lines are in the order given.</summary>
    public Problem Problem { get; }

    /// <summary>A line's origin, or else the depot that is nearest to its destination.</summary>
    public static int DepotOf(Problem whole, Line line) =>
        line.Origin != Line.None ? line.Origin : whole.Fleet.Depots.MinBy(depot => whole.Legs.Distance(depot, line.Place));

    /// <summary>Tours of the view as tours of the whole problem, which have yet to be given a vehicle.</summary>
    public IEnumerable<Tour> Translate(IEnumerable<Tour> tours)
    {
        var originals = Problem.Orders.Lines.Zip(lines).ToDictionary();
        var left = Problem.Orders.Lines.ToDictionary(line => line, line => line.Quantity);
        foreach (var tour in tours)
        {
            var parcels = new List<Parcel>();
            foreach (var parcel in tour.Parcels)
            {
                var units = parcel.Quantity;
                foreach (var line in Problem.Demands[parcel.Demand].Lines.Where(line => left[line] > 0).TakeWhile(_ => units > 0))
                {
                    parcels.Add(new Parcel(originals[line].Demand, Math.Min(units, left[line])));
                    (units, left[line]) = (units - parcels[^1].Quantity, left[line] - parcels[^1].Quantity);
                }
            }

            int[] stops = [.. tour.Stops.Select(stop => originals[DemandAt(stop, tour).Lines[0]].Place)];
            yield return new Tour(whole.VehicleTypes[tour.Type.Index], stops, [.. parcels]) { Reloads = tour.Reloads, Depot = depot };
        }
    }

    private static OrderLine AsOrder(Line line, int index) =>
        line.Source with { OrderId = $"{index}", Quantity = line.Quantity, UnitIds = null, Origin = null };

    private static VehicleType AsHired(Model.VehicleType type) =>
        type.Source with { ReturnsToDepot = type.Returns, Available = type.Available < int.MaxValue ? type.Available : null };

    private Demand DemandAt(int place, Tour tour) =>
        tour.Parcels.Select(parcel => Problem.Demands[parcel.Demand]).First(demand => demand.Place == place);
}
