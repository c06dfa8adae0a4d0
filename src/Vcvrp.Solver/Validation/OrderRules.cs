using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

internal sealed class OrderRules
{
    private readonly ErrorList errors;
    private readonly IReadOnlyList<OrderLine> lines;
    private readonly DepotRules depots;
    private readonly int unitLimit;
    private readonly Dictionary<(string, string, string), int> firstWithKey = [];
    private readonly Dictionary<(string, string, string), int> firstWithSharedTerms = [];
    private readonly Dictionary<string, int> lineOfUnit = new(UnitIds.Comparer);
    private readonly HashSet<string> destinations = [];
    private long units;

    private OrderRules(ErrorList errors, PlanRequest request)
    {
        this.errors = errors;
        lines = request.Orders;
        depots = new DepotRules(errors, request.Site);
        unitLimit = FleetRules.PlacesUnits(request.Site) ? RequestLimits.MaxUnitsOnDecks : RequestLimits.MaxUnits;
    }

    public static void Check(ErrorList errors, PlanRequest request)
    {
        if (request.Orders is null)
        {
            errors.Add("orders", ErrorCodes.Required, $"orders is missing. List the order lines, or give [] to cancel the batch.");
            return;
        }

        var rules = new OrderRules(errors, request);
        errors.Each("orders", request.Orders, RequestLimits.MaxLines, rules.CheckLine);
        rules.CheckTotal(rules.units, "units", rules.unitLimit);
        rules.CheckTotal(rules.destinations.Count, "destinations", RequestLimits.MaxDestinations);
    }

    private void CheckTotal(long count, string what, int limit)
    {
        if (count > limit)
        {
            errors.Add("orders", ErrorCodes.LimitExceeded,
                $"The orders come to {count:N0} {what}, and the limit is {limit:N0}. Plan them in several waves.");
        }
    }

    private void CheckLine(OrderLine line, int index)
    {
        // Not short-circuited, so that each of the three is reported.
        if (errors.Id("orderId", line.OrderId) & errors.Id("destination", line.Destination) & errors.Id("itemType", line.ItemType))
        {
            destinations.Add(line.Destination);
            var key = (line.OrderId, line.Destination, line.ItemType);
            if (!firstWithKey.TryAdd(key, index))
            {
                CheckSplittable(line, firstWithKey[key]);
            }

            // Units that are named, and may travel apart, can each be planned on their own terms.
            if ((line.UnitIds is null or [] || line.Splittable == false) && !firstWithSharedTerms.TryAdd(key, index))
            {
                CheckTerms(line, firstWithSharedTerms[key]);
            }
        }

        errors.Text("bay", line.Bay);
        errors.StartTime("readyAt", line.ReadyAt);
        errors.Number("lateCost", line.LateCost, most: RequestLimits.MaxCost);
        errors.Number("holdCost", line.HoldCost, most: RequestLimits.MaxCost);
        depots.CheckOrigin(line);
        if (line.Quantity < 1)
        {
            errors.Add("quantity", ErrorCodes.OutOfRange, $"{line.Quantity} is too small. Order 1 or more, or remove the line.");
        }
        else if (line.Quantity > unitLimit)
        {
            errors.Add("quantity", ErrorCodes.LimitExceeded,
                $"{line.Quantity} is over the limit of {unitLimit:N0} units in a wave. Correct it, or plan it in several waves.");
        }
        else if ((units += line.Quantity) <= unitLimit && line.UnitIds is { Count: > 0 } ids)
        {
            CheckUnitIds(ids, line.Quantity, index);
        }
    }

    private void CheckUnitIds(IReadOnlyList<string> ids, int quantity, int line)
    {
        if (ids.Count != quantity)
        {
            errors.Add("unitIds", ErrorCodes.CountMismatch,
                $"There are {ids.Count} unitIds for a quantity of {quantity}. Give one for each unit, or none.");
        }

        for (var index = 0; index < Math.Min(ids.Count, unitLimit) && !errors.IsFull; index++)
        {
            using var step = errors.Enter("unitIds", index);
            if (errors.Id(null, ids[index]) && !lineOfUnit.TryAdd(ids[index], line))
            {
                errors.Add(null, ErrorCodes.Duplicate,
                    $"Unit '{ids[index]}' is already in orders[{lineOfUnit[ids[index]]}]. Remove or correct one of the two.");
            }
        }
    }

    private void CheckSplittable(OrderLine line, int firstIndex)
    {
        var first = lines[firstIndex];
        if ((line.Splittable ?? true) != (first.Splittable ?? true))
        {
            Disagrees("splittable", Flag(line.Splittable), Flag(first.Splittable), firstIndex);
        }
    }

    private void CheckTerms(OrderLine line, int firstIndex)
    {
        var first = lines[firstIndex];
        if ((line.Priority ?? 0) != (first.Priority ?? 0))
        {
            Disagrees("priority", line.Priority ?? 0, first.Priority ?? 0, firstIndex);
        }

        if (line.DueBy != first.DueBy)
        {
            Disagrees("dueBy", Time(line.DueBy), Time(first.DueBy), firstIndex);
        }

        if (!Nullable.Equals(line.LateCost, first.LateCost))
        {
            Disagrees("lateCost", Cost(line.LateCost), Cost(first.LateCost), firstIndex);
        }

        if (line.ReadyAt != first.ReadyAt)
        {
            Disagrees("readyAt", Time(line.ReadyAt), Time(first.ReadyAt), firstIndex);
        }

        if (!Nullable.Equals(line.HoldCost, first.HoldCost))
        {
            Disagrees("holdCost", Cost(line.HoldCost), Cost(first.HoldCost), firstIndex);
        }

        // An origin that cannot be quoted has a fault of its own.
        if (line.Origin != first.Origin && (Place(line.Origin), Place(first.Origin)) is ({ } here, { } there))
        {
            Disagrees("origin", here, there, firstIndex);
        }
    }

    private void Disagrees(string field, object here, object there, int firstIndex) =>
        errors.Add(field, ErrorCodes.Conflict,
            $"{field} is {here} here and {there} in orders[{firstIndex}], which this line adds to. Align them, or change the orderId.");

    private static string Flag(bool? splittable) => splittable is false ? "false" : "true";

    private static string? Place(string? id) => id is null ? "unset" : TextRules.IsSoundId(id) ? $"'{id}'" : null;

    private static string Cost(double? cost) => cost is null ? "unset" : FormattableString.Invariant($"{cost}");

    private static string Time(DateTimeOffset? time) => time is null ? "unset" : FormattableString.Invariant($"{time:s}{time:zzz}");
}
