using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using static Vcvrp.Solver.Explaining.Wording;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Explaining;

/// <summary>Says by how much a load misses each vehicle that its destination lets in.</summary>
internal sealed class FitObstacles(Site site)
{
    public Explanation Explain(SmallestLoad load, Place place, VehicleType[] admitted, IEnumerable<VehicleType> barred)
    {
        var item = load.Item;
        var roomiest = admitted.MaxBy(type => type.Hold.Most(item));
        var others = barred.Where(type => type.Hold.Most(item) >= load.Units).Select(type => type.Source.Id).ToList();
        var orAdmit = others.Count == 0 ? "" : $", or add {Names(others)} to the vehicleTypes of '{place.Id}'";
        var anyVehicle = admitted.Length == site.VehicleTypes.Count ? "no vehicle" : $"no vehicle that '{place.Id}' takes";
        var detail = roomiest?.Hold.Most(item) switch
        {
            null => $"'{place.Id}' takes no vehicle type: its vehicleTypes is empty. List the types that it takes, or leave the field out.",
            0 => $"'{item.Source.Id}' fits {anyVehicle}: {ForEach(admitted, type => Miss(type, item))}. "
                + $"Check its size and weight, or add a vehicle type that holds it{orAdmit}.",
            { } most => $"The line may not be split, and its {Count(load.Units, "unit")} of '{item.Source.Id}' fit {anyVehicle}: "
                + $"the roomiest, '{roomiest!.Source.Id}', holds {Count(most, "unit")}. Make the line splittable or divide it{orAdmit}.",
        };
        return new Explanation(UnassignedReason.FitsNoVehicle, detail);
    }

    private static string? Shortfall(long needed, long given, Func<long, string> unit, string fault) =>
        needed > given ? $"{unit(needed - given)} {fault} ({unit(given)} for {unit(needed)})" : null;

    private string Miss(VehicleType type, Item item) =>
        Shortfall(item.Weight, Measures.Limit(type.Source.MaxWeight), Kilograms, "too little") is { } payload
            ? $"'{type.Source.Id}' carries {payload}"
            : $"on '{type.Source.Id}', {string.Join(", and ", (type.Source.Decks ?? []).Select(deck => Miss(deck, item)))}";

    private string Miss(Deck deck, Item item)
    {
        var (size, lanes) = (item.Source, deck.Lanes ?? 1);
        var across = (Measures.Thousandths(size.Width ?? 0) * lanes) + (Measures.Thousandths(site.Gap ?? 0) * (lanes - 1));
        string?[] faults =
        [
            Shortfall(Measures.Thousandths(size.Length ?? 0), Measures.Limit(deck.Length), Metres, "too short"),
            Shortfall(across, Measures.Limit(deck.Width), Metres, lanes == 1 ? "too narrow" : $"too narrow for {Count(lanes, "lane")}"),
            Shortfall(Measures.Thousandths(size.Height ?? 0), Measures.Limit(deck.MaxItemHeight), Metres, "too low"),
            Shortfall(item.Weight, Measures.Limit(deck.MaxWeight), Kilograms, "too weak"),
        ];
        return $"deck '{deck.Id}' is {string.Join(" and ", faults.OfType<string>())}";
    }
}
