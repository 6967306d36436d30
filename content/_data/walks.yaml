# The weekly programme. The table on the About page and the notice on the home page both read it.
- { day: Wednesday, time: '18:00', name: Evening loop, place: the old sawmill }
- { day: Saturday, time: '07:30', name: Summit day, place: the station clock }
- { day: Sunday, time: '10:00', name: Family ramble, place: the boat landing }
