using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>What a trip carries and where it stands, in whole millimetres and grams. Doubles hold them, so nothing overflows.</summary>
internal sealed class LoadCheck(SiteIndex site, FaultList faults)
{
    private readonly double gap = Thousandths(site.Site.Gap);
    private readonly List<Standing> standing = [];

    public void Check(Trip trip, VehicleType vehicle, Dictionary<string, int> stopNumbers)
    {
        var decks = vehicle.Decks ?? [];
        double[] deckGrams = new double[decks.Count];
        bool[] unloads = new bool[stopNumbers.Count];
        double grams = 0, units = 0;
        standing.Clear();
        foreach (var row in trip.Load)
        {
            if (stopNumbers.TryGetValue(row.Destination, out var stop))
            {
                unloads[stop] = true;
            }
            else
            {
                faults.Add(trip, $"carries order '{row.OrderId}' for '{row.Destination}' but does not stop there");
            }

            if (!site.ItemTypes.TryGetValue(row.ItemType, out var item))
            {
                faults.Add(trip, $"item type '{row.ItemType}' is not in the site");
                continue;
            }

            units += row.Quantity;
            grams += Thousandths(item.Weight) * row.Quantity;
            if (decks.Count > 0 && DeckOf(trip, row, decks) is { } deck)
            {
                CheckFit(trip, item, decks[deck]);
                deckGrams[deck] += Thousandths(item.Weight);
                standing.Add(new Standing(deck, row.Lane!.Value, Thousandths(row.Offset), Thousandths(item.Length), stop));
            }
        }

        foreach (var (location, stop) in stopNumbers)
        {
            if (!unloads[stop])
            {
                faults.Add(trip, $"unloads nothing at '{location}'");
            }
        }

        CheckTotals(trip, vehicle, units, grams, deckGrams);
        CheckLanes(trip, decks);
    }

    private static double Thousandths(double? value) => Math.Round((value ?? 0) * 1000);

    private static bool Exceeds(double thousandths, double? limit) => limit is not null && thousandths > Thousandths(limit);

    private int? DeckOf(Trip trip, LoadRow row, IReadOnlyList<Deck> decks)
    {
        for (var deck = 0; deck < decks.Count; deck++)
        {
            if (decks[deck].Id == row.Deck && row is { Quantity: 1, Lane: >= 1, Offset: { } offset }
                && row.Lane <= (decks[deck].Lanes ?? 1) && double.IsFinite(offset))
            {
                return deck;
            }
        }

        faults.Add(trip, $"order '{row.OrderId}' has no place: a row must be one unit with a deck, lane and offset of this vehicle");
        return null;
    }

    private void CheckFit(Trip trip, ItemType item, Deck deck)
    {
        var lanes = deck.Lanes ?? 1;
        if (Exceeds((Thousandths(item.Width) * lanes) + (gap * (lanes - 1)), deck.Width))
        {
            faults.Add(trip, $"'{item.Id}' is too wide for deck '{deck.Id}'");
        }

        if (Exceeds(Thousandths(item.Height), deck.MaxItemHeight))
        {
            faults.Add(trip, $"'{item.Id}' is too high for deck '{deck.Id}'");
        }
    }

    private void CheckTotals(Trip trip, VehicleType vehicle, double units, double grams, double[] deckGrams)
    {
        if (units > vehicle.MaxItems)
        {
            faults.Add(trip, $"carries {units} units, over the maxItems of {vehicle.MaxItems}");
        }

        if (Exceeds(grams, vehicle.MaxWeight))
        {
            faults.Add(trip, $"carries {grams / 1000} kg, over the vehicle's maxWeight of {vehicle.MaxWeight} kg");
        }

        for (var index = 0; index < deckGrams.Length; index++)
        {
            var deck = vehicle.Decks![index];
            if (Exceeds(deckGrams[index], deck.MaxWeight))
            {
                faults.Add(trip, $"deck '{deck.Id}' carries {deckGrams[index] / 1000} kg, over its maxWeight of {deck.MaxWeight} kg");
            }
        }
    }

    private void CheckLanes(Trip trip, IReadOnlyList<Deck> decks)
    {
        standing.Sort((a, b) => a.Deck != b.Deck ? a.Deck - b.Deck : a.Lane != b.Lane ? a.Lane - b.Lane : a.Front.CompareTo(b.Front));
        Standing? ahead = null;
        foreach (var unit in standing)
        {
            ahead = ahead?.Deck == unit.Deck && ahead.Lane == unit.Lane ? ahead : null;
            if (PositionFault(unit, ahead, decks[unit.Deck]) is { } fault)
            {
                faults.Add(trip, $"deck '{decks[unit.Deck].Id}' lane {unit.Lane}: the unit at {unit.Front / 1000} m {fault}");
            }

            ahead = unit;
        }
    }

    private string? PositionFault(Standing unit, Standing? ahead, Deck deck)
    {
        if (unit.Front < 0 || Exceeds(unit.Front + unit.Length, deck.Length))
        {
            return "overhangs the deck";
        }

        if (unit.Front < ahead?.Front + ahead?.Length + gap)
        {
            return "overlaps the one ahead or stands too close to it";
        }

        return unit.Stop > ahead?.Stop ? "blocks one for an earlier stop" : null;
    }

    private sealed record Standing(int Deck, int Lane, double Front, double Length, int Stop);
}
