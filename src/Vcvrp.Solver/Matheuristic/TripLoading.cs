using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>Loads given trips: <see cref="Boarding"/> puts every unit aboard, and <see cref="LaneAnnealing"/> ends the overhang.</summary>
internal sealed class TripLoading(Problem problem, TripOption[] options, double room)
{
    private readonly TripLoad[] trips = Array.ConvertAll(options, option => new TripLoad(option, LaneLoad.AllOf(problem, option)));

    /// <returns>Valid tours, which leave behind the units for which no room was found.</returns>
    public List<Tour> Run(SeededRandom random, Deadline deadline)
    {
        var parameters = problem.Parameters.Lanes;
        LaneLoad[] lanes = [.. trips.SelectMany(trip => trip.Lanes)];
        var reserves = new Reserves(parameters);
        for (var (boardings, nearMiss) = (1, parameters.NearMiss); ; boardings++)
        {
            using var boarding = new Boarding(problem, trips, room, reserves);
            if (!boarding.Run(deadline))
            {
                return [];
            }

            var overload = new LaneAnnealing(problem, lanes, random).Run(deadline);
            if (overload == 0 || overload > nearMiss || boardings == parameters.MostBoardings || deadline.HasPassed)
            {
                break;
            }

            nearMiss = overload;
            reserves.Learn(lanes);
            Array.ForEach(lanes, lane => lane.Clear());
        }

        Array.ForEach(lanes, lane => lane.UnloadExcess());
        return LawfulTours();
    }

    /// <summary>The lanes know nothing of visits and drivers' hours, so what breaks those stays behind.</summary>
    private List<Tour> LawfulTours()
    {
        var (oracle, visits, tours) = (new LoadOracle(problem), new int[problem.Places.Length], new List<Tour>());
        bool MayVisit(int place) => visits[place] < problem.Places[place].MaxVisits;
        foreach (var trip in trips)
        {
            var parcels = trip.Lanes.SelectMany((load, lane) => load.Units.Select(demand => new Parcel(demand, 1, lane)));
            var tour = trip.Option.Carrying(problem, [.. parcels.Where(parcel => MayVisit(problem.Demands[parcel.Demand].Place))]);
            if (tour.Stops.Length > 0 && tour.CanBeDriven(problem) && oracle.FitsAsLaidOut(tour.Type, tour.CargoByStop(problem)))
            {
                Array.ForEach(tour.Stops, stop => visits[stop]++);
                tours.Add(tour);
            }
        }

        return tours;
    }
}
