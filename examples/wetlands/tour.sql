-- Ctrl+J runs the statement at the cursor.
select s.name, sum(c.birds) as birds,
  arg_max(t.name, c.birds) as best_site
from counts c
join species s using (species_id)
join sites t using (site_id)
group by all order by birds desc;
