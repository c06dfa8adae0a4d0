using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search;

/// <summary>Cuts a schedule into regions of near tours, along new lines every time, and shares out what the limits have left.</summary>
internal sealed class Partitioner(SearchSpace space, FleetLimit[] limits, Dice dice)
{
    public Region[] Cut(Schedule schedule, int count)
    {
        var pieces = new List<Piece>();
        foreach (var tour in schedule.Tours)
        {
            pieces.Add(new Piece(tour, default, count == 1 ? default : Centre(tour.Stops)));
        }

        for (var demand = 0; demand < schedule.Left.Length; demand++)
        {
            if (schedule.Left[demand] > 0)
            {
                pieces.Add(
                    new Piece(null, new Parcel(demand, schedule.Left[demand]), count == 1 ? default : Centre([space.PlaceOf[demand]])));
            }
        }

        var regions = Enumerable.Range(0, count).Select(_ => new Region(limits.Length, count)).ToArray();
        Divide([.. pieces], regions);
        dice.Shuffle<Region>(regions);
        ShareFleet(schedule, regions);
        if (space.LimitsVisits)
        {
            ShareVisits(schedule, regions);
        }

        return regions;
    }

    /// <summary>Where a tour's stops are on average, as seen from the depot.</summary>
    private Point Centre(ReadOnlySpan<int> stops)
    {
        var (sketch, x, y) = (space.Problem.Legs.Sketch, 0.0, 0.0);
        foreach (var stop in stops)
        {
            (x, y) = (x + sketch[stop].X, y + sketch[stop].Y);
        }

        return new Point(x / stops.Length - sketch[Place.Depot].X, y / stops.Length - sketch[Place.Depot].Y);
    }

    private void Divide(Span<Piece> pieces, Span<Region> regions)
    {
        if (regions.Length == 1)
        {
            foreach (var piece in pieces)
            {
                if (piece.Tour is { } tour)
                {
                    regions[0].Tours.Add(tour);
                }
                else
                {
                    regions[0].Waiting.Add(piece.Waiting);
                }
            }

            return;
        }

        // Sectors keep a far tour with the places that it passes; straight cuts keep regions compact.
        var (sin, cos) = Math.SinCos(dice.Fraction() * Math.Tau);
        var bySector = dice.Chance(0.5);
        var keys = new double[pieces.Length];
        for (var piece = 0; piece < keys.Length; piece++)
        {
            var (x, y) = pieces[piece].Centre;
            keys[piece] = bySector ? Math.Atan2(y * cos - x * sin, x * cos + y * sin) : x * cos + y * sin;
        }

        keys.AsSpan().Sort(pieces);
        var half = regions.Length / 2;
        var cut = (int)((long)pieces.Length * half / regions.Length);
        Divide(pieces[..cut], regions[..half]);
        Divide(pieces[cut..], regions[half..]);
    }

    /// <summary>In whole vehicles, since a fraction of one is of use to nobody.</summary>
    private void ShareFleet(Schedule schedule, Region[] regions)
    {
        for (var limit = 0; limit < limits.Length; limit++)
        {
            var left = limits[limit].Slack(schedule.Used);
            for (var region = regions.Length - 1; region >= 0; region--)
            {
                left -= regions[region].FleetSlack[limit] = region == 0 ? left : Math.Truncate(left / (region + 1));
            }
        }
    }

    /// <summary>A place's spare visits go to one region: the one where it has units waiting, or else the first that stops there.</summary>
    private void ShareVisits(Schedule schedule, Region[] regions)
    {
        // Far enough below the end of the range for refunds to be added.
        const int Plenty = int.MaxValue / 2;
        var places = space.Problem.Places;
        var spare = Array.ConvertAll(places, place => place.MaxVisits);
        foreach (var stop in schedule.Tours.SelectMany(tour => tour.Stops))
        {
            spare[stop]--;
        }

        var claims = regions.SelectMany(region => region.Waiting, (region, parcel) => (region, space.PlaceOf[parcel.Demand]))
            .Concat(regions.SelectMany(region => region.Tours.SelectMany(tour => tour.Stops), (region, stop) => (region, stop)));
        foreach (var (region, place) in claims)
        {
            if (region.SpareVisits.TryAdd(place, Math.Min(spare[place], Plenty)) && spare[place] < Plenty)
            {
                spare[place] = 0;
            }
        }
    }

    private readonly record struct Piece(Tour? Tour, Parcel Waiting, Point Centre);
}
