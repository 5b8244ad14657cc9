import { aroundEaster, fixedIn, orthodoxEasterIn, withSubstitutes, type Calendar } from '../../rules/calendars';

export const BULGARIA: Calendar = {
  name: 'in Bulgaria',
  holidaysIn: (year) =>
    withSubstitutes(fixedIn(year, '01-01 03-03 05-01 05-06 05-24 09-06 09-22 12-24 12-25 12-26'), aroundEaster(orthodoxEasterIn(year))),
};
