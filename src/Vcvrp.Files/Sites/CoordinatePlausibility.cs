using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Finds places on the globe that lie where a geocoder failed, or far from the others through a slip of the hand.</summary>
internal static class CoordinatePlausibility
{
    private const double EarthRadius = 6371;
    private const int SampleSize = 50;

    /// <summary>Kilometres within which a place is near the others, whatever its mirror image would be.</summary>
    private const double Near = 500;

    /// <summary>Kilometres from which a place is doubted, unless the others are spread as widely.</summary>
    private const double Remote = 4000;

    public static IEnumerable<(string Path, string Doubt)> Doubts(Site site)
    {
        var places = (site.Locations ?? []).Index()
            .Where(place => place.Item is { Lat: >= -90 and <= 90, Lon: >= -180 and <= 180 })
            .Select(place => (place.Index, Id: place.Item.Id ?? "", At: new Position(place.Item.Lat!.Value, place.Item.Lon!.Value)))
            .ToList();
        var sample = places.Where(place => place.At != default).OrderBy(place => place.Id != site.Depot)
            .Where((_, rank) => rank % (places.Count / SampleSize + 1) == 0).ToList();

        // The most central place stands for the others, and a few wrong ones cannot move it. The depot wins a tie.
        var centre = sample.DefaultIfEmpty().MinBy(place => Math.Round(sample.Sum(other => place.At.To(other.At))));
        var spread = sample.Select(place => place.At.To(centre.At)).Order().ElementAtOrDefault(sample.Count / 2);
        foreach (var (index, id, at) in places)
        {
            var (away, swapped) = (at.To(centre.At), new Position(at.Lon, at.Lat).To(centre.At));
            var doubt = at == default ? "is at 0, 0, in the Atlantic. Give its coordinates."
                : away > Near && swapped < away / 3 && Math.Abs(at.Lon) <= 90
                    ? $"{From(away)}, and would be {swapped:N0} km with lat and lon the other way round. Check the coordinates of both."
                : away > Remote && away > 10 * spread ? $"{From(away)}, far from all the other places. Check its coordinates."
                : null;
            if (doubt is not null)
            {
                yield return ($"locations[{index}].lat", $"{Spelling.Quote(id)} {doubt}");
            }
        }

        string From(double kilometres) => $"is {kilometres:N0} km from {Spelling.Quote(centre.Id)}";
    }

    private readonly record struct Position(double Lat, double Lon)
    {
        /// <summary>Kilometres on the great circle.</summary>
        public double To(Position other)
        {
            var (here, there) = (double.SinCosPi(Lat / 180), double.SinCosPi(other.Lat / 180));
            var cosine = here.SinPi * there.SinPi + here.CosPi * there.CosPi * double.CosPi((Lon - other.Lon) / 180);
            return EarthRadius * Math.Acos(Math.Clamp(cosine, -1, 1));
        }
    }
}
