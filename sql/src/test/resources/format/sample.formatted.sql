-- Revenue by region.
with
    paid as (
        select
            o.id,
            sum(o.amount) as total,
            case
                when o.amount > 1000 then 'large'
                when o.amount between 100 and 1000
                    and o.channel in ('web', 'phone', 'partner', 'market')
                    and not o.refunded
                then 'medium'
                else 'small'
            end as Size
        from orders o
        left join customers c
            on o.customer_id = c.customer_id
            and c.region_name = o.region_name
            and c.valid_until > o.placed_at
        where o.state = 'paid'
        group by all
    ),
    one as (select 1)
select
    paid.*,
    row_number() over (
        partition by region_name, sales_channel_name
        order by total desc nulls last
        rows between unbounded preceding and current row
    ) rn,  -- the rank
    -- the share
    total / sum(total) over () * 100 share,
    count(*) filter (where total > 0) /* paid */ n
from paid
join one using (id)
where
    id in (
        select order_id
        from shipments
        where shipped_at >= date '2024-01-01' - interval 3 day and carrier is not null
    )
    or (total is distinct from 0 and exists (select 1 from holds))
order by 1, 2 desc
limit 10;

select
    * exclude (a),
    cast(x as decimal(10, 2)),
    y::int,
    extract(year from d),
    {'k':[1, 2]},
    -x
from (
    select a, x, y, d, some_other_long_column, yet_another_long_column
    from 'data/*.parquet'
) as f
union all
select distinct on (a) a, b
from t;  -- two halves

begin;

create table if not exists Ducks(
    Id integer primary key,
    Name varchar(20) not null,
    Date timestamp with time zone default now(),
    Pond int references Ponds(Id) on delete cascade,
    check (Id > 0)
);

insert into Ducks(Id, Name)
values
    (1, 'a mallard with a long name'),
    (2, 'a pintail with a longer name'),
    (3, 'a teal of some note')
on conflict (Id) do update
set Name = excluded.Name
returning *;

update Ducks
set Name = upper(Name), Pond = null
where Id = -1;

delete from Ducks
where Name like 'a%';

commit;
drop table if exists Ducks cascade;

create or replace view v as
with recursive n(i) as (select 1 union all select i + 1 from n where i < 10)
select
    coalesce(
        first_choice_of_a_column, second_choice_of_a_column, third_choice_of_a_column, 0
    ) as chosen,
    first_name
    || ' '
    || middle_name
    || ' '
    || last_name
    || ', '
    || street_address
    || ', '
    || town as label
from n
where
    i > 1  -- not the first
    -- and not the last
    and i < 9
window w as (order by i)
qualify rank() over w = 1;

merge into t
using s on t.id = s.id
when matched then update
set a = s.a
when not matched then insert (id, a)
values (s.id, s.a);

alter table t add column c text;

from t
select
    case kind
        when 1 then 'the first of several kinds'
        when 2 then 'the second of them'
        else 'another'
    end,
    list_transform(l, x -> x + 1),
    /* the end */
    f(
        a,  -- first
        b
    )
