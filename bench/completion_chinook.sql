select ar.Name, count(*) as albums from Artist ar join Album al on al.ArtistId = ar.ArtistId
group by ar.Name order by albums desc limit 10;

select FirstName, LastName, Email from Customer where Country = 'Brazil' order by LastName;

select BillingCountry, sum(Total) as revenue from Invoice group by BillingCountry order by revenue desc;

select t.Name, al.Title, g.Name as genre, t.Milliseconds / 1000 as seconds
from Track t join Album al on al.AlbumId = t.AlbumId left join Genre g on g.GenreId = t.GenreId
where t.Composer like '%Page%';

select e.FirstName, e.LastName, m.LastName as manager from Employee e left join Employee m on m.EmployeeId = e.ReportsTo
where e.HireDate >= '2003-01-01';

select c.CustomerId, c.Company, sum(il.UnitPrice * il.Quantity) as spent
from Customer c join Invoice i on i.CustomerId = c.CustomerId join InvoiceLine il on il.InvoiceId = i.InvoiceId
group by c.CustomerId, c.Company having count(distinct i.InvoiceId) > 6;

select p.Name, count(pt.TrackId) as tracks from Playlist p left join PlaylistTrack pt on pt.PlaylistId = p.PlaylistId
group by p.PlaylistId;

select Name, Bytes from Track where TrackId not in (select TrackId from InvoiceLine) and UnitPrice > 0.99;

select Name from Artist where not exists (select 1 from Album where Album.ArtistId = Artist.ArtistId);

with monthly as (select strftime('%Y-%m', InvoiceDate) as period, sum(Total) as sales from Invoice group by period)
select period, sales, sales - lag(sales) over (order by period) as growth from monthly;

select m.Name, avg(t.Bytes) as size, max(t.Milliseconds) as longest
from MediaType m join Track t using (MediaTypeId) group by m.Name;

select e.LastName, e.Title, count(c.CustomerId) as customers
from Employee e join Customer c on c.SupportRepId = e.EmployeeId where c.State is not null group by e.LastName, e.Title;

select BillingCity, BillingPostalCode, Total from Invoice
where Total > (select avg(Total) from Invoice) and InvoiceDate between '2022-01-01' and '2022-12-31';

select ranked.Name, ranked.AlbumId from (
  select Name, AlbumId, row_number() over (partition by AlbumId order by Milliseconds desc) as place from Track
) ranked where place = 1;

select City, Phone from Customer union select City, Phone from Employee order by City;

update Track set UnitPrice = UnitPrice * 1.1 where GenreId = (select GenreId from Genre where Name = 'Jazz');

insert into Album (AlbumId, Title, ArtistId) select 1000, 'Live', ArtistId from Artist where Name = 'Queen';

delete from PlaylistTrack where PlaylistId in (select PlaylistId from Playlist where Name like 'Audio%') returning TrackId;
