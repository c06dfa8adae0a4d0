using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Decomposition;

/// <summary>Cuts a solution into subproblems of near tours, along new lines every time, and shares out what the limits have left.</summary>
internal sealed class Partitioner(SearchSpace space, FleetLimit[] limits, SeededRandom random)
{
    public Subproblem[] Cut(Solution solution, int count)
    {
        var pieces = new List<Piece>();
        foreach (var tour in solution.Tours)
        {
            pieces.Add(new Piece(tour, default, count == 1 ? default : Centre(tour.Stops)));
        }

        for (var demand = 0; demand < solution.Left.Length; demand++)
        {
            if (solution.Left[demand] > 0)
            {
                pieces.Add(
                    new Piece(null, new Parcel(demand, solution.Left[demand]), count == 1 ? default : Centre([space.PlaceOf[demand]])));
            }
        }

        var subproblems = Enumerable.Range(0, count).Select(_ => new Subproblem(limits.Length, count)).ToArray();
        Divide([.. pieces], subproblems);
        random.Shuffle<Subproblem>(subproblems);
        ShareFleet(solution, subproblems);
        if (space.LimitsVisits)
        {
            ShareVisits(solution, subproblems);
        }

        return subproblems;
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

    private void Divide(Span<Piece> pieces, Span<Subproblem> subproblems)
    {
        if (subproblems.Length == 1)
        {
            foreach (var piece in pieces)
            {
                if (piece.Tour is { } tour)
                {
                    subproblems[0].Tours.Add(tour);
                }
                else
                {
                    subproblems[0].Waiting.Add(piece.Waiting);
                }
            }

            return;
        }

        // Sectors keep a far tour with the places that it passes; straight cuts keep subproblems compact.
        var (sin, cos) = Math.SinCos(random.Fraction() * Math.Tau);
        var bySector = random.Chance(0.5);
        var keys = new double[pieces.Length];
        for (var piece = 0; piece < keys.Length; piece++)
        {
            var (x, y) = pieces[piece].Centre;
            keys[piece] = bySector ? Math.Atan2(y * cos - x * sin, x * cos + y * sin) : x * cos + y * sin;
        }

        keys.AsSpan().Sort(pieces);
        var half = subproblems.Length / 2;
        var cut = (int)((long)pieces.Length * half / subproblems.Length);
        Divide(pieces[..cut], subproblems[..half]);
        Divide(pieces[cut..], subproblems[half..]);
    }

    /// <summary>In whole vehicles, since a fraction of one is of use to nobody.</summary>
    private void ShareFleet(Solution solution, Subproblem[] subproblems)
    {
        for (var limit = 0; limit < limits.Length; limit++)
        {
            var left = limits[limit].Slack(solution.Used);
            for (var subproblem = subproblems.Length - 1; subproblem >= 0; subproblem--)
            {
                left -= subproblems[subproblem].FleetSlack[limit] = subproblem == 0 ? left : Math.Truncate(left / (subproblem + 1));
            }
        }
    }

    /// <summary>A place's spare visits go to the subproblem where it has units waiting, or else to the first that stops there.</summary>
    private void ShareVisits(Solution solution, Subproblem[] subproblems)
    {
        // Far enough below the end of the range for refunds to be added.
        const int Plenty = int.MaxValue / 2;
        var places = space.Problem.Places;
        var spare = Array.ConvertAll(places, place => place.MaxVisits);
        foreach (var stop in solution.Tours.SelectMany(tour => tour.Stops))
        {
            spare[stop]--;
        }

        var byWaiting = subproblems.SelectMany(part => part.Waiting, (part, parcel) => (part, space.PlaceOf[parcel.Demand]));
        var byStopping = subproblems.SelectMany(part => part.Tours.SelectMany(tour => tour.Stops), (part, stop) => (part, stop));
        foreach (var (subproblem, place) in byWaiting.Concat(byStopping))
        {
            if (subproblem.SpareVisits.TryAdd(place, Math.Min(spare[place], Plenty)) && spare[place] < Plenty)
            {
                spare[place] = 0;
            }
        }
    }

    private readonly record struct Piece(Tour? Tour, Parcel Waiting, Point Centre);
}
