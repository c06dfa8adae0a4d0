using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Accounts for every ordered unit: it has left already, is on one trip, or is unassigned.</summary>
internal sealed class OrderLedger
{
    private readonly Dictionary<(string Order, string Destination, string ItemType), Account> accounts = [];
    private readonly Dictionary<string, Account> unitsToFind = new(UnitIds.Comparer);
    private readonly Dictionary<string, OrderLine> termsOfUnit = new(UnitIds.Comparer);
    private readonly FaultList faults;

    public OrderLedger(IReadOnlyList<OrderLine> orders, IReadOnlyList<Trip> dispatched, FaultList faults)
    {
        this.faults = faults;
        foreach (var line in orders)
        {
            var account = AccountOf(line.OrderId, line.Destination, line.ItemType);
            account.Line = line;
            account.Ordered += line.Quantity;
            account.Unnamed += line.Quantity - (line.UnitIds?.Count ?? 0);
            var hasTerms = line is not { DueBy: null, ReadyAt: null, Origin: null, HoldCost: null };
            HasOrigins |= line.Origin is not null;
            HasReadyTimes |= line.ReadyAt is not null;
            account.TermsOfUnnamed = hasTerms && line.UnitIds is null or [] ? line : account.TermsOfUnnamed;
            foreach (var id in line.UnitIds ?? [])
            {
                unitsToFind[id] = account;
                if (hasTerms)
                {
                    termsOfUnit[id] = line;
                }
            }
        }

        foreach (var row in dispatched.SelectMany(trip => trip.Load))
        {
            Depart(row);
        }
    }

    public bool HasReadyTimes { get; }

    public bool HasOrigins { get; }

    /// <summary>The lines of the row's units that have a time, an origin or a hold cost. Named units may each be of another.</summary>
    public IEnumerable<(OrderLine Line, long Units)> LinesOf(LoadRow row) =>
        LinesOf((row.OrderId, row.Destination, row.ItemType), row.Quantity, row.UnitIds ?? []);

    /// <inheritdoc cref="LinesOf(LoadRow)"/>
    public IEnumerable<(OrderLine Line, long Units)> LinesOf(UnassignedLine row) =>
        LinesOf((row.OrderId, row.Destination, row.ItemType), row.Quantity, row.UnitIds ?? []);

    /// <summary>Only the store knows other waves, so the plan is taken at its word, as long as the units are ordered.</summary>
    public void LeaveOut(IReadOnlyList<DispatchedUnit> alreadyDispatched)
    {
        foreach (var unit in alreadyDispatched)
        {
            if (unitsToFind.Remove(unit.UnitId, out var owner))
            {
                owner.LeftById++;
            }
            else
            {
                faults.Add($"alreadyDispatched: unit '{unit.UnitId}' occurs twice, or is not ordered");
            }
        }
    }

    public void Load(Trip trip)
    {
        foreach (var row in trip.Load)
        {
            var account = AccountOf(row.OrderId, row.Destination, row.ItemType);
            account.Loaded += row.Quantity;
            account.Trips += ReferenceEquals(account.LastTrip, trip) ? 0 : 1;
            account.LastTrip = trip;
            CheckRow(account, row.OrderId, row.Quantity, row.UnitIds, trip);
        }
    }

    public void Close(IReadOnlyList<UnassignedLine> unassigned)
    {
        foreach (var row in unassigned)
        {
            var account = AccountOf(row.OrderId, row.Destination, row.ItemType);
            account.Unassigned += row.Quantity;
            CheckRow(account, row.OrderId, row.Quantity, row.UnitIds, null);
            if (!Enum.IsDefined(row.Reason))
            {
                faults.Add($"unassigned: order '{row.OrderId}' has no known reason");
            }
        }

        foreach (var ((order, destination, itemType), account) in accounts)
        {
            long open = account.Ordered - account.LeftById - account.LeftByLine;
            if (open != account.Loaded + account.Unassigned)
            {
                FormattableString found = $"{account.Loaded} loaded and {account.Unassigned} unassigned";
                faults.Add($"order '{order}' of '{itemType}' for '{destination}': {open} to deliver, but {found}");
            }

            if (account.Line?.Splittable == false && account.Trips + (account.Unassigned > 0 ? 1 : 0) > 1)
            {
                faults.Add($"order '{order}' of '{itemType}' for '{destination}' may not be split");
            }
        }

        foreach (var (id, account) in unitsToFind)
        {
            faults.Add($"unit '{id}' of order '{account.Line!.OrderId}' is on no trip and not unassigned");
        }
    }

    private IEnumerable<(OrderLine Line, long Units)> LinesOf((string, string, string) key, int quantity, IReadOnlyList<string> ids)
    {
        if (ids.Count < quantity && accounts.GetValueOrDefault(key)?.TermsOfUnnamed is { } shared)
        {
            yield return (shared, quantity - ids.Count);
        }

        foreach (var id in ids)
        {
            if (termsOfUnit.TryGetValue(id, out var line))
            {
                yield return (line, 1);
            }
        }
    }

    private void Depart(LoadRow row)
    {
        var others = row.Quantity;
        foreach (var id in row.UnitIds ?? [])
        {
            if (unitsToFind.Remove(id, out var owner))
            {
                owner.LeftById++;
                others--;
            }
        }

        AccountOf(row.OrderId, row.Destination, row.ItemType).LeftOtherwise += Math.Max(0, others);
    }

    private void CheckRow(Account account, string order, int quantity, IReadOnlyList<string>? ids, Trip? trip)
    {
        if (quantity < 1 || ids?.Count > quantity)
        {
            Report(trip, $"order '{order}' has a row with a quantity of {quantity} and {ids?.Count ?? 0} unit ids");
        }

        foreach (var id in ids ?? [])
        {
            if (unitsToFind.GetValueOrDefault(id) != account || !unitsToFind.Remove(id))
            {
                Report(trip, $"unit '{id}' occurs twice, or is not ordered on this line of order '{order}'");
            }
        }
    }

    private void Report(Trip? trip, FormattableString fault) =>
        faults.Add($"{(trip is null ? "unassigned" : $"trip {trip.TripId}")}: {fault}");

    private Account AccountOf(string order, string destination, string itemType) =>
        accounts.TryGetValue((order, destination, itemType), out var account) ? account : accounts[(order, destination, itemType)] = new();

    private sealed class Account
    {
        public OrderLine? Line, TermsOfUnnamed;
        public Trip? LastTrip;
        public long Ordered, Unnamed, LeftById, LeftOtherwise, Loaded, Unassigned, Trips;

        /// <summary>Only the unit itself serves an order that names it, and what left beyond the quantity is surplus.</summary>
        public long LeftByLine => Math.Min(LeftOtherwise, Unnamed);
    }
}
