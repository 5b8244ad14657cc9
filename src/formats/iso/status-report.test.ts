import { expect, it } from 'vitest';
import { reasons } from '../../messages/en/status-reasons';
import { describeRules, oneByOne, WARNS } from '../../testing/describe-rules';
import { openExample, openText } from '../../testing/documents';
import { pain002 } from './pain002';
import { reasonFor, statusReportOf } from './status-report';

const reportOf = (document) => statusReportOf(document.view(document.root));
const reportIn = async (body, root = 'CstmrPmtStsRpt') => reportOf(await openText(`<Document><${root}>${body}</${root}></Document>`));
const original = (more = '') => `<OrgnlGrpInfAndSts><OrgnlMsgId>RUN-1</OrgnlMsgId>${more}</OrgnlGrpInfAndSts>`;

it('gives each payment’s outcome, with its reason in plain words and the role at fault', async () => {
  const { messageId, outcome, groups } = reportOf(await openExample(pain002));
  expect([messageId, outcome]).toEqual(['BD-EXAMPLE', 'partial']);
  expect(groups[0].payments).toMatchObject([
    { endToEndId: 'RE-40218', outcome: 'accepted', reasons: [] },
    { amount: '315.00', outcome: 'rejected', reasons: [{ meaning: 'The account has been closed.', role: 'counterparty.account' }] },
  ]);
});

it('reads a rejection of the whole file, and of a group with no payments listed', async () => {
  const group = (id, status) =>
    `<OrgnlPmtInfAndSts><OrgnlPmtInfId>${id}</OrgnlPmtInfId><PmtInfSts>${status}</PmtInfSts></OrgnlPmtInfAndSts>`;
  const file = original('<GrpSts>RJCT</GrpSts><StsRsnInf><Rsn><Cd>DU01</Cd></Rsn><AddtlInf>Seen before</AddtlInf></StsRsnInf>');
  expect(await reportIn(file)).toMatchObject({ outcome: 'rejected', reasons: [{ role: 'batch.id' }], remark: 'Seen before', groups: [] });
  expect((await reportIn(original() + group('A', 'RJCT') + group('B', 'PDNG'))).groups).toMatchObject([
    { groupId: 'A', outcome: 'rejected', payments: [] },
    { groupId: 'B', outcome: 'pending', payments: [] },
  ]);
});

it('gives the bank’s spelling of a name that came close', async () => {
  const payment = '<TxInfAndSts><TxSts>RVMC</TxSts><StsRsnInf><AddtlInf>Reiger Opslag B.V.</AddtlInf></StsRsnInf></TxInfAndSts>';
  const { groups } = await reportIn(`${original()}<OrgnlPmtInfAndSts>${payment}</OrgnlPmtInfAndSts>`);
  expect(groups[0].payments).toMatchObject([{ outcome: 'name-close', bankSpelling: 'Reiger Opslag B.V.' }]);
});

it('reads version 2, which has no groups', async () => {
  const reason = '<StsRsnInf><StsRsn><Cd>AM04</Cd></StsRsn></StsRsnInf>';
  const { groups } = await reportIn(
    `${original()}<TxInfAndSts><OrgnlPmtInfId>A</OrgnlPmtInfId><TxSts>RJCT</TxSts>${reason}</TxInfAndSts>`,
    'pain.002.001.02',
  );
  expect(groups[0].payments).toMatchObject([{ groupId: 'A', outcome: 'rejected', reasons: [{ code: 'AM04', role: 'amount' }] }]);
});

it('explains each code once, and a bank’s own code not at all', () => {
  const codes = Object.keys(reasons).flatMap((entry) => entry.split(' '));
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  expect(reasonFor('X901')).toEqual({ code: 'X901' });
});

describeRules(pain002, [
  ...oneByOne('file-rejected', { fileStatus: 'RJCT' }, WARNS),
  ...oneByOne('group-rejected', { groupStatus: 'RJCT' }, WARNS),
]);
